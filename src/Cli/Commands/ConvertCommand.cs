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
        (Form form, Construction? by) = (
            invocation.Get(To) ?? throw invocation.Misuse("say what to convert to, with --to"),
            invocation.Get(By)
        );
        if (by is not null && (by >= Construction.Elimination) != (form == Form.Regex))
        {
            throw invocation.Misuse(
                "--by takes elimination or arden with --to regex, and otherwise thompson or glushkov"
            );
        }

        (Language language, StepLog working) = (invocation.Load(CommonOptions.Language), invocation.StartWorking());
        invocation.NoteAlphabet(language);
        if (form is Form.Pg or Form.Yacc or Form.Jff or Form.Rtn or Form.Railroad)
        {
            Report report =
                form == Form.Rtn ? FigureReport.OfNetwork(language.ToDefinition(working), working.Limits)
                : form == Form.Railroad ? FigureReport.OfRailroads(language.ToDefinition(working), working.Limits)
                : new ListingReport([.. Export(invocation, language, form, working)]);
            invocation.Print(invocation.Diagnostics.HasErrors ? throw new RefusalException() : report);
            return Status.Yes;
        }

        return invocation.Print(
            form switch
            {
                Form.Cfg => new Language.OfGrammar(language.ToGrammar(working)),
                Form.Nfa => new Language.OfAutomaton(
                    language.File,
                    language.ToAutomaton(working, by ?? Construction.Thompson)
                ),
                Form.Dfa => new Language.OfAutomaton(language.File, language.ToAutomaton(working, by).AsDfa(working)),
                Form.Regex => new Language.OfExpression(
                    language.File,
                    language.ToExpression(working, by),
                    language.Letters
                ),
                Form.Pda => new Language.OfPushdown(language.File, language.ToPushdown(working)),
                _ => new Language.OfGrammar(
                    language
                        .ToAutomaton(working, by)
                        .ToGrammar(rightward: form == Form.RightLinear, language.File, working)
                ),
            },
            working
        );
    }

    private static IEnumerable<string> Export(Invocation invocation, Language language, Form form, StepLog working)
    {
        if (form == Form.Jff)
        {
            return new JflapWriter(language, working, invocation.Diagnostics).Write();
        }

        ParserDefinition definition = language.ToDefinition(working);
        if (form == Form.Pg && definition.Dialect == Dialect.Pg)
        {
            return definition.File.Lines().Select(line => line.Text);
        }

        var model = (LrModel)
            invocation.ModelOf(
                definition,
                definition.Method == ParsingMethod.Lr1 ? ParsingMethod.Lr1 : ParsingMethod.Lalr1
            );
        if (form == Form.Yacc)
        {
            return YaccWriter.Write(model, invocation.Diagnostics);
        }

        invocation.Diagnostics.Withdraw(DiagnosticCode.PassedOver);
        return PgWriter.Write(model, invocation.Diagnostics);
    }
}
