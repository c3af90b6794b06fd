using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Reads the right sides of a .pg file's rules.</summary>
internal sealed class PgAlternatives(
    PgTokenStream stream,
    PgSymbols symbols,
    PgPrecedence precedence,
    DiagnosticBag diagnostics
)
{
    public Alternative Read(PgParser.AlternativeContext context, Symbol rule, int index)
    {
        var alternative = new Alternative(index, rule, Sequence(context.sequence()));
        HashSet<int> seen = [];
        foreach (PgParser.AnnotationContext annotation in context.annotation())
        {
            if (!seen.Add(annotation.Start.Type))
            {
                diagnostics.Error(
                    DiagnosticCode.Syntax,
                    stream.Locate(annotation),
                    "an alternative takes at most one action, one #Name and one %prec"
                );
            }

            alternative = annotation.Start.Type switch
            {
                PgLexer.Prec => alternative with { PrecedenceOf = precedence.Resolve(annotation.symbol()) },
                PgLexer.NodeName => alternative with { NodeName = annotation.GetText()[1..] },
                _ => alternative with { Action = Action(annotation.action()) },
            };
        }

        return alternative;
    }

    private ActionCode Action(PgParser.ActionContext action) =>
        PgActions.Read(stream.Locate(action), stream.CodeAfter(action.Start), diagnostics);

    private Element.Sequence Sequence(PgParser.SequenceContext sequence) =>
        new(stream.Locate(sequence), [.. sequence.item().Select(Item)]);

    private Element Item(PgParser.ItemContext item)
    {
        Element atom = Atom(item.atom(0));
        Location location = stream.Locate(item.atom(0)).Through(stream.Locate(item.Stop));
        Element element = (item.Quantifier() ?? item.ListMark())?.GetText() switch
        {
            null => atom,
            "?" => new Element.Option(location, atom),
            [char mark] => new Element.Repetition(location, atom, separator: null, atLeastOne: mark == '+'),
            string mark => new Element.Repetition(location, atom, Atom(item.atom(1)), atLeastOne: mark == "++"),
        };
        return item.Name() is { } label ? new Element.Labelled(stream.Locate(item), label.GetText(), element) : element;
    }

    private Element Atom(PgParser.AtomContext atom)
    {
        if (atom.symbol() is { } use)
        {
            var reference = new Element.Reference(stream.Locate(use), symbols.Resolve(use) ?? Symbol.End);
            return symbols.SoftKeywords.TryGetValue(reference.Symbol, out List<Symbol>? keywords)
                ? new Element.Choice(
                    reference.Location,
                    [reference, .. keywords.Select(keyword => new Element.Reference(reference.Location, keyword))]
                )
                {
                    IsSoft = true,
                }
                : reference;
        }

        ImmutableArray<Element> options = [.. atom.sequence().Select(Sequence).Select(Unwrapped)];
        return options.Length == 1 ? options[0] : new Element.Choice(stream.Locate(atom), options);

        static Element Unwrapped(Element.Sequence sequence) => sequence.Parts is [Element only] ? only : sequence;
    }
}
