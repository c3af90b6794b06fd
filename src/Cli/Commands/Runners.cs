using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Runs;
using Parsergen.GrammarDsl.Course;
using Parsergen.Runtime;
using Runner = System.Func<Parsergen.Analysis.Core.Diagnostics.Location, Parsergen.Generators.Reports.Runs.RunReport>;

namespace Parsergen.Cli.Commands;

/// <summary>The methods of <c>parse</c>. The first five are those of <see cref="ParsingMethod"/>.</summary>
internal enum RunMethod
{
    Ll1,
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
    Cyk,
    Earley,
}

/// <summary>Sets up the engine that suits a language and a method.</summary>
/// <param name="invocation">The command.</param>
/// <param name="options">What to show.</param>
/// <param name="start">The start rule, if one is named.</param>
/// <param name="maxErrors">The most errors that a table reports; 0 for no repair.</param>
internal sealed class Runners(Invocation invocation, TreeOptions options, string? start, int maxErrors)
{
    private StepLog Working => new(invocation.FiniteLimits);

    public Runner For(Language language, RunMethod? method, IReadOnlyList<Location> inputs) =>
        (language, method) switch
        {
            (Language.OfAutomaton or Language.OfExpression, null) => OfAutomaton(RunRules.OverInputs(language, inputs)),
            (Language.OfPushdown given, null)
                when new PushdownRunner(given.Automaton, given.File, invocation.Limits) is var runner =>
                input => new PushdownRunReport(input, runner.Run(input), options.Trace),
            (Language.OfGrammar { IsContextFree: false } given, null) => input =>
                DerivationReport.Of(input, given.Grammar, invocation.Limits),
            _ => OfContextFree(language.ToDefinition(Working), method),
        };

    private Runner OfAutomaton(Language language)
    {
        Automaton automaton = language.ToAutomaton(Working);
        AutomatonRunner runner = RunRules.RunnerOf(language, automaton);
        return input => new AutomatonRunReport(input, automaton, runner.Run(input), options.Trace);
    }

    private Runner OfContextFree(ParserDefinition definition, RunMethod? method)
    {
        if (
            definition.Dialect != Dialect.Yacc
            && definition.HookTokens.Select(token => definition[token]).FirstOrDefault() is { } hooked
        )
        {
            invocation.Diagnostics.Note(
                DiagnosticCode.TokenWithoutPattern,
                hooked.Location,
                $"no hook runs here, so a token with no pattern is written by its name, as in {hooked.Name}"
            );
        }

        method ??=
            RunRules.DefaultsToEarley(definition) || options.Most is not null
                ? RunMethod.Earley
                : (RunMethod)definition.Method;
        if (options.Most is not null && method != RunMethod.Earley)
        {
            throw invocation.Misuse("--all needs the method earley");
        }

        int entry = EntryOf(definition);
        if (method < RunMethod.Cyk)
        {
            return OfTable(invocation.ModelOf(definition, (ParsingMethod)method), entry);
        }

        var tokenizer = new Tokenizer(definition, () =>
            LexerAutomaton.Build(definition.Lexer, invocation.Limits, invocation.Diagnostics)
        );
        return invocation.Diagnostics.HasErrors ? throw new RefusalException()
            : method == RunMethod.Cyk
                ? OfCyk(PhraseGrammar.Of(definition) with { Start = definition.Entries[entry] }, tokenizer)
            : OfEarley(definition, entry, tokenizer);
    }

    private Runner OfEarley(ParserDefinition definition, int entry, Tokenizer tokenizer)
    {
        Grammar grammar = BnfLowering.For(definition, ParsingMethod.Lalr1);
        var parser = new ChartParser(grammar, definition.Entries[entry], invocation.Limits);
        return input =>
            tokenizer.Read(input) is var sentence && options.Trace
                ? new ForestReport(input, grammar, parser.Earley(sentence), options, [.. parser.Items(sentence)])
                : new ForestReport(input, grammar, parser.Earley(sentence), options);
    }

    private Runner OfCyk(PhraseGrammar given, Tokenizer tokenizer)
    {
        bool isNormal = new GrammarForm(given).Has(Shape.Chomsky);
        PhraseGrammar normal = isNormal ? given : given.Apply(Transform.Cnf, Working, keepsTerminals: true);
        var parser = new ChartParser(normal.ToGrammar(), normal.Start, invocation.Limits);
        return input => new CykReport(
            input,
            parser.Cyk(tokenizer.Read(input)),
            options,
            isNormal ? null : CourseWriter.Write(normal)
        );
    }

    private Runner OfTable(ParserModel model, int entry)
    {
        if (RunRules.WarningOfDefaults(model, invocation.Subject) is { } warning)
        {
            invocation.Diagnostics.Add(warning);
        }

        var parser = new TableParser(model);
        return input => new TableRunReport(model, parser.Run(input, entry, options.Trace, maxErrors), options);
    }

    private int EntryOf(ParserDefinition definition)
    {
        string[] names = [.. definition.Entries.Select(entry => definition[entry].Name)];
        return start is null ? 0
            : Array.IndexOf(names, start) is >= 0 and int entry ? entry
            : throw invocation.Misuse(
                $"--start takes {Wording.List(names, "or")}, not '{start}'; %start names the start rules"
            );
    }
}
