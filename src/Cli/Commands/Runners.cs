using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Runs;
using Parsergen.GrammarDsl.Course;
using Parsergen.Runtime;

namespace Parsergen.Cli.Commands;

/// <summary>Runs a language on one input.</summary>
internal delegate RunReport Runner(Location input);

/// <summary>Sets up the engine that suits a language and a method, so that it can be run on many inputs.</summary>
/// <param name="invocation">The command.</param>
/// <param name="options">What to show.</param>
/// <param name="start">The start rule, if one is named.</param>
/// <param name="maxErrors">The most errors that a table parser repairs; 0 to stop at the first.</param>
internal sealed class Runners(Invocation invocation, TreeOptions options, string? start, int maxErrors)
{
    private StepLog QuietLog => new(invocation.FiniteLimits);

    /// <summary>
    /// With a method, any language is run as a context-free grammar. Without one, it is run in its own form.
    /// </summary>
    public Runner For(Language language, RunMethod? method, IReadOnlyList<Location> inputs)
    {
        if (method is not null)
        {
            return OfContextFree(language.ToDefinition(QuietLog), method);
        }

        return language switch
        {
            Language.OfAutomaton or Language.OfExpression => OfAutomaton(RunRules.OverInputs(language, inputs)),
            Language.OfPushdown pushdown => OfPushdown(pushdown),
            Language.OfGrammar { IsContextFree: false } grammar => OfUnrestricted(grammar.Grammar),
            _ => OfContextFree(language.ToDefinition(QuietLog), method: null),
        };
    }

    private Runner OfAutomaton(Language language)
    {
        Automaton automaton = language.ToAutomaton(QuietLog);
        AutomatonRunner runner = RunRules.RunnerOf(language, automaton);
        return input => new AutomatonRunReport(input, automaton, runner.Run(input), options.Trace);
    }

    private Runner OfPushdown(Language.OfPushdown language)
    {
        var runner = new PushdownRunner(language.Automaton, language.File, invocation.Limits);
        return input => new PushdownRunReport(input, runner.Run(input), options.Trace);
    }

    private Runner OfUnrestricted(PhraseGrammar grammar) =>
        input => DerivationReport.Of(input, grammar, invocation.Limits);

    private Runner OfContextFree(ParserDefinition definition, RunMethod? method)
    {
        NoteTokensWithoutPattern(definition);
        bool listsAllTrees = options.MaxTrees is not null;
        method ??=
            listsAllTrees || RunRules.DefaultsToEarley(definition) ? RunMethod.Earley : RunMethod.Of(definition.Method);
        if (listsAllTrees && method != RunMethod.Earley)
        {
            throw invocation.Misuse("--all needs the method earley");
        }

        int entry = EntryOf(definition);
        if (method.TableMethod is { } tableMethod)
        {
            return OfTable(invocation.Compile(definition, tableMethod).Model, entry);
        }

        var tokenizer = new Tokenizer(definition, () =>
            LexerAutomaton.Build(definition.Lexer, invocation.Limits, invocation.Diagnostics)
        );
        if (invocation.Diagnostics.HasErrors)
        {
            throw new RefusalException();
        }

        return method == RunMethod.Cyk ? OfCyk(definition, entry, tokenizer) : OfEarley(definition, entry, tokenizer);
    }

    /// <summary>No token of a Yacc grammar has a pattern, so there the note would tell nothing new.</summary>
    private void NoteTokensWithoutPattern(ParserDefinition definition)
    {
        if (definition.Dialect == Dialect.Yacc || !definition.HookTokens.Any())
        {
            return;
        }

        SymbolInfo token = definition[definition.HookTokens.First()];
        invocation.Diagnostics.Note(
            DiagnosticCode.TokenWithoutPattern,
            token.Location,
            $"no hook runs here, so a token with no pattern is written by its name, as in {token.Name}"
        );
    }

    private Runner OfEarley(ParserDefinition definition, int entry, Tokenizer tokenizer)
    {
        Grammar grammar = BnfLowering.For(definition, ParsingMethod.Lalr1);
        var parser = new ChartParser(grammar, definition.Entries[entry], invocation.Limits);
        return input =>
        {
            Sentence sentence = tokenizer.Read(input);
            ForestRun run = parser.Earley(sentence);
            return options.Trace
                ? new ForestReport(input, grammar, run, options, [.. parser.Items(sentence)])
                : new ForestReport(input, grammar, run, options);
        };
    }

    private Runner OfCyk(ParserDefinition definition, int entry, Tokenizer tokenizer)
    {
        PhraseGrammar grammar = PhraseGrammar.Of(definition) with { Start = definition.Entries[entry] };
        bool isNormal = new GrammarForm(grammar).Has(Shape.Chomsky);
        PhraseGrammar normal = isNormal ? grammar : grammar.Apply(Transform.Cnf, QuietLog, keepsTerminals: true);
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

    /// <summary>
    /// The index, among the grammar's entries, of the rule that <c>--start</c> names; by default the first.
    /// </summary>
    private int EntryOf(ParserDefinition definition)
    {
        if (start is null)
        {
            return 0;
        }

        string[] names = [.. definition.Entries.Select(entry => definition[entry].Name)];
        int index = Array.IndexOf(names, start);
        if (index < 0)
        {
            throw invocation.Misuse(
                $"--start takes {Wording.List(names, "or")}, not '{start}'; %start names the start rules"
            );
        }

        return index;
    }
}
