using System.Globalization;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Applies the directives of a .pg file that set options.</summary>
internal sealed class PgOptions(PgSyntax syntax, PgSymbols symbols, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> _given = [];

    public ParserDefinition Apply(ParserDefinition definition, PgParser.DirectiveContext directive) =>
        directive switch
        {
            PgParser.GrammarNameContext name when IsFirst(name) => definition with { Name = name.Name().GetText() },
            PgParser.NamespaceContext space when IsFirst(space) => definition with
            {
                Namespace = string.Join('.', space.Name().Select(part => part.GetText())),
            },
            PgParser.UsingContext import => definition with { Usings = definition.Usings.Add(UsingOf(import)) },
            PgParser.MethodContext method when IsFirst(method) => definition with { Method = MethodOf(method) },
            PgParser.StartContext start when IsFirst(start) => definition with
            {
                Entries = [.. EntriesOf(start).Distinct()],
            },
            PgParser.ExpectContext expect when IsFirst(expect) => expect.Start.Text == "%expect"
                ? definition with
                {
                    ExpectedShiftReduce = ExpectationOf(expect),
                }
                : definition with
                {
                    ExpectedReduceReduce = ExpectationOf(expect),
                },
            _ => definition,
        };

    private bool IsFirst(PgParser.DirectiveContext directive)
    {
        bool first = _given.Add(directive.Start.Text);
        if (!first)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidDirective,
                syntax.Stream.Locate(directive),
                $"{directive.Start.Text} is given twice",
                directive is PgParser.StartContext ? "Name all the start rules on one line." : null
            );
        }

        return first;
    }

    private Location UsingOf(PgParser.UsingContext import) =>
        syntax.Stream.Locate(import.UsingText()).Slice(0, import.UsingText().GetText().TrimEnd(';', ' ', '\t').Length);

    private ParsingMethod MethodOf(PgParser.MethodContext directive)
    {
        Location name = syntax.Stream.Locate(directive.Name());
        if (ParsingMethods.Generated.Where(method => method.Keyword == name.Text).ToArray() is [ParsingMethod found])
        {
            return found;
        }

        diagnostics.Error(DiagnosticCode.InvalidDirective, name, $"%parser takes ll1, lalr1 or lr1, not '{name.Text}'");
        return ParsingMethod.Lalr1;
    }

    private IEnumerable<Symbol> EntriesOf(PgParser.StartContext start)
    {
        foreach (Location name in start.Name().Select(syntax.Stream.Locate))
        {
            if (symbols.Find(name.Text) is not { } symbol)
            {
                syntax.Undefined(name, "rule", symbols.Names);
            }
            else if (!symbols.IsRule(symbol))
            {
                diagnostics.Error(
                    DiagnosticCode.MisusedName,
                    name,
                    $"'{name.Text}' is a token, and %start takes rules"
                );
            }
            else
            {
                yield return symbol;
            }
        }
    }

    private Expectation ExpectationOf(PgParser.ExpectContext expect) =>
        new(
            int.TryParse(expect.Number().GetText(), CultureInfo.InvariantCulture, out int count) ? count : int.MaxValue,
            syntax.Stream.Locate(expect)
        );
}
