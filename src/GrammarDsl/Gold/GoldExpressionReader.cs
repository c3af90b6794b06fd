using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Reads the regular expression that defines a terminal, by recursive descent.</summary>
internal sealed class GoldExpressionReader(GoldDefinition definition, GoldSets sets)
{
    private readonly Queue<GoldToken> _tokens = new(definition.Right);

    private bool AtEnd => _tokens.Count == 0;

    /// <exception cref="SyntaxException">The expression is invalid.</exception>
    public RegularExpression Read()
    {
        RegularExpression expression = ReadUnion(depth: 0);
        if (!AtEnd)
        {
            throw new SyntaxException(_tokens.Peek().Location, "this ')' closes nothing");
        }

        return expression;
    }

    private bool IsAt(string operatorText) => !AtEnd && _tokens.Peek().Is(operatorText);

    private bool Take(string operatorText)
    {
        if (!IsAt(operatorText))
        {
            return false;
        }

        _tokens.Dequeue();
        return true;
    }

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [ReadProduct(depth)];
        while (Take("|"))
        {
            terms.Add(ReadProduct(depth));
        }

        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression ReadProduct(int depth)
    {
        List<RegularExpression> factors = [];
        while (!AtEnd && !IsAt("|") && !IsAt(")"))
        {
            factors.Add(ReadFactor(depth));
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    // In GOLD an operator applies to the whole word before it, so ab* means (ab)*.
    private RegularExpression ReadFactor(int depth)
    {
        RegularExpression atom = ReadAtom(depth);
        if (Take("*"))
        {
            return new RegularExpression.Repeat(atom, 0, null);
        }

        if (Take("+"))
        {
            return new RegularExpression.Repeat(atom, 1, null);
        }

        return Take("?") ? new RegularExpression.Repeat(atom, 0, 1) : atom;
    }

    private RegularExpression ReadAtom(int depth)
    {
        GoldToken token = _tokens.Dequeue();
        if (token.IsTerminal)
        {
            return RegularExpression.Literal(token.Text, ignoreCase: false);
        }

        if (token.Kind is GoldTokenKind.Set or GoldTokenKind.SetName)
        {
            return new RegularExpression.OneOf(sets.Evaluate(token));
        }

        if (!token.Is("("))
        {
            throw new SyntaxException(
                token.Location,
                $"unexpected {Wording.Excerpt(token.Location.Text)} in the terminal '{definition.Name}'",
                "For the text itself, put it in single quotes."
            );
        }

        RegularExpression inner = ReadUnion(NestingLimit.EnterGroup(depth, token.Location));
        if (!Take(")"))
        {
            throw new SyntaxException(token.Location, "this '(' is never closed");
        }

        return inner;
    }
}
