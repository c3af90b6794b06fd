using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Reads the regular expression that defines a terminal.</summary>
internal sealed class GoldExpression(GoldDefinition definition, GoldSets sets)
{
    private readonly Queue<GoldToken> _tokens = new(definition.Right);

    /// <exception cref="SyntaxException">It is invalid.</exception>
    public RegularExpression Read()
    {
        RegularExpression expression = ReadUnion(depth: 0);
        return _tokens.TryPeek(out GoldToken? stray)
            ? throw new SyntaxException(stray.Location, "this ')' closes nothing")
            : expression;
    }

    private bool Take(string mark) =>
        _tokens.TryPeek(out GoldToken? next) && next.Is(mark) && _tokens.TryDequeue(out _);

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [];
        do
        {
            List<RegularExpression> factors = [];
            while (_tokens.TryPeek(out GoldToken? next) && !next.Is("|") && !next.Is(")"))
            {
                factors.Add(Repeated(ReadAtom(_tokens.Dequeue(), depth)));
            }

            terms.Add(factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]));
        } while (Take("|"));
        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    // A mark repeats a whole word, and not only its last letter.
    private RegularExpression Repeated(RegularExpression atom) =>
        Take("*") ? new RegularExpression.Repeat(atom, 0, null)
        : Take("+") ? new RegularExpression.Repeat(atom, 1, null)
        : Take("?") ? new RegularExpression.Repeat(atom, 0, 1)
        : atom;

    private RegularExpression ReadAtom(GoldToken token, int depth)
    {
        if (token.Is("("))
        {
            RegularExpression inner = ReadUnion(Limits.Deeper(depth, token.Location));
            return Take(")") ? inner : throw new SyntaxException(token.Location, "this '(' is never closed");
        }

        return token.IsTerminal ? RegularExpression.Literal(token.Text, ignoreCase: false)
            : token.Kind is GoldKind.Set or GoldKind.SetName ? new RegularExpression.OneOf(sets.Of(token))
            : throw new SyntaxException(
                token.Location,
                $"unexpected {Wording.Excerpt(token.Location.Text)} in the terminal '{definition.Name}'",
                "For the text itself, put it in single quotes."
            );
    }
}
