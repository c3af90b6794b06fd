using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports;
using Parsergen.GrammarDsl.Jflap;
using Parsergen.GrammarDsl.Pg.Writing;
using Parsergen.GrammarDsl.Yacc;

namespace Parsergen.Cli.Commands;

/// <summary>The values of <c>--to</c>.</summary>
internal enum Form
{
    Pg,
    Cfg,
    Yacc,
    Jff,
    Nfa,
    Dfa,
    Regex,
    RightLinear,
    LeftLinear,
    Pda,
    Rtn,
    Railroad,
}

internal sealed class ConvertCommand()
    : Verb(
        "convert",
        "Write the same language in another form",
        CommonOptions.Language,
        To,
        By,
        CommonOptions.Steps,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Option<Form?> To = Keywords.Option<Form>("--to", "The form to write");
    private static readonly Option<Construction?> By = Keywords.Option<Construction>(
        "--by",
        "The construction of an automaton [default: thompson for nfa, else glushkov], or of an expression "
            + "[default: elimination]"
    );

    public override IReadOnlyList<string> Examples =>
        [
            "convert grammars/json.pg --to yacc -o json.y",
            "convert \"re:(a+b)*abb\" --to nfa --by glushkov --steps",
            "convert grammars/course/even-a.fa --to regex --by arden",
        ];

    public override Status Run(Invocation invocation)
    {
        Form form = invocation.Get(To) ?? throw invocation.Misuse("say what to convert to, with --to");
        Construction? construction = invocation.Get(By);
        bool makesExpression = construction is Construction.Elimination or Construction.Arden;
        if (construction is not null && makesExpression != (form == Form.Regex))
        {
            throw invocation.Misuse(
                "--by takes elimination or arden with --to regex, and otherwise thompson or glushkov"
            );
        }

        Language language = invocation.Load(CommonOptions.Language);
        StepLog log = invocation.StartLog();
        invocation.NoteAlphabet(language);
        if (Export(invocation, language, form, log) is not { } exported)
        {
            return invocation.Print(Convert(language, form, construction, log), log);
        }

        if (invocation.Diagnostics.HasErrors)
        {
            throw new RefusalException();
        }

        invocation.Print(exported);
        return Status.Yes;
    }

    private static Language Convert(Language language, Form form, Construction? construction, StepLog log) =>
        form switch
        {
            Form.Cfg => new Language.OfGrammar(language.ToPhraseGrammar(log)),
            Form.Nfa => new Language.OfAutomaton(
                language.File,
                language.ToAutomaton(log, construction ?? Construction.Thompson)
            ),
            Form.Dfa => new Language.OfAutomaton(language.File, language.ToAutomaton(log, construction).AsDfa(log)),
            Form.Regex => new Language.OfExpression(
                language.File,
                language.ToExpression(log, construction),
                language.Letters
            ),
            Form.Pda => new Language.OfPushdown(language.File, language.ToPushdown(log)),
            _ => new Language.OfGrammar(
                language
                    .ToAutomaton(log, construction)
                    .ToPhraseGrammar(rightward: form == Form.RightLinear, language.File, log)
            ),
        };

    /// <summary>Returns null unless the form is a picture or a file format, which have no steps to show.</summary>
    private static Report? Export(Invocation invocation, Language language, Form form, StepLog log) =>
        form switch
        {
            Form.Rtn => FigureReport.OfNetwork(language.ToDefinition(log), log.Limits),
            Form.Railroad => FigureReport.OfRailroads(language.ToDefinition(log), log.Limits),
            Form.Jff => new ListingReport([.. new JflapWriter(language, log, invocation.Diagnostics).Write()]),
            Form.Pg => new ListingReport([.. WritePg(invocation, language.ToDefinition(log))]),
            Form.Yacc => new ListingReport([
                .. YaccWriter.Write(LrTablesOf(invocation, language.ToDefinition(log)), invocation.Diagnostics),
            ]),
            _ => null,
        };

    private static IEnumerable<string> WritePg(Invocation invocation, ParserDefinition definition)
    {
        if (definition.Dialect == Dialect.Pg)
        {
            return definition.File.Lines().Select(line => line.Text);
        }

        // The writer lists what it leaves out, so the reader's note about that is not needed.
        LrModel model = LrTablesOf(invocation, definition);
        invocation.Diagnostics.Withdraw(DiagnosticCode.PassedOver);
        return PgWriter.Write(model, invocation.Diagnostics);
    }

    /// <summary>The writers need LR tables, whatever the grammar's own method is, to declare its conflicts.</summary>
    private static LrModel LrTablesOf(Invocation invocation, ParserDefinition definition)
    {
        ParsingMethod method = definition.Method == ParsingMethod.Ll1 ? ParsingMethod.Lalr1 : definition.Method;
        return LrModel.Build(definition, method, invocation.Limits, invocation.Diagnostics)
            ?? throw new RefusalException();
    }
}
