using System.Text;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Builds and takes apart the expressions of a course, which have only letters, ε, ∅, union, concatenation and star.
/// They are trees of Core/Regex, but with no sets of characters and no counts. The constructions of this folder work on
/// that form: they simplify it, print it, and convert it to and from the automata of Toolkit/FiniteAutomata.
/// </summary>
public static class CourseExpressions
{
    /// <summary>The expression ε.</summary>
    public static RegularExpression Epsilon { get; } = new RegularExpression.Product([]);

    /// <summary>The expression ∅.</summary>
    public static RegularExpression Nothing { get; } = new RegularExpression.Union([]);

    public static RegularExpression Star(this RegularExpression body) =>
        new RegularExpression.Repeat(body, min: 0, max: null);

    /// <summary>Writes out a counted repeat. For example, r{1,3} gives r(r + ε)(r + ε), and r{1,} gives rr*.</summary>
    public static RegularExpression Repeated(this RegularExpression body, int min, int? max)
    {
        List<RegularExpression> factors = [.. Enumerable.Repeat(body, min)];
        if (max is null)
        {
            factors.Add(body.Star());
        }
        else
        {
            factors.AddRange(Enumerable.Repeat(new RegularExpression.Union([body, Epsilon]), max.Value - min));
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    /// <summary>The names of the letters that occur in an expression. A name may be repeated.</summary>
    public static IEnumerable<string> Letters(this RegularExpression expression) =>
        expression.Leaves().OfType<RegularExpression.Letter>().Select(letter => letter.Name);

    /// <summary>
    /// Brings an expression to the form of a course. Each set becomes the union of the letters of the alphabet that it
    /// matches, and each count is written out.
    /// </summary>
    internal static RegularExpression ExpandedOver(this RegularExpression expression, ImmutableArray<string> letters)
    {
        ImmutableArray<RegularExpression> operands =
        [
            .. expression.Operands.Select(operand => operand.ExpandedOver(letters)),
        ];
        return expression switch
        {
            RegularExpression.OneOf leaf => UnionOfLetters(leaf.Set, letters),
            RegularExpression.Repeat repeat => operands[0].Repeated(repeat.Least, repeat.Most),
            RegularExpression.Union => new RegularExpression.Union(operands),
            RegularExpression.Product => new RegularExpression.Product(operands),
            _ => expression,
        };
    }

    /// <summary>Whether a set matches a letter. Only the set Σ matches a letter of several characters.</summary>
    internal static bool Matches(CodePointSet set, string letter)
    {
        if (!WordSplitter.IsCharacter(letter))
        {
            return set.Equals(CodePointSet.All);
        }

        Rune character = Rune.TryGetRuneAt(letter, 0, out Rune rune) ? rune : Rune.ReplacementChar;
        return set.Contains(character.Value);
    }

    /// <summary>The operands of a union. Any other expression is its own only term.</summary>
    internal static ImmutableArray<RegularExpression> Terms(this RegularExpression expression) =>
        expression is RegularExpression.Union ? expression.Operands : [expression];

    /// <summary>The operands of a concatenation. Any other expression is its own only factor.</summary>
    internal static ImmutableArray<RegularExpression> Factors(this RegularExpression expression) =>
        expression is RegularExpression.Product ? expression.Operands : [expression];

    private static RegularExpression UnionOfLetters(CodePointSet set, ImmutableArray<string> letters)
    {
        ImmutableArray<RegularExpression> terms =
        [
            .. letters.Where(letter => Matches(set, letter)).Select(letter => new RegularExpression.Letter(letter)),
        ];
        return terms.Length == 1 ? terms[0] : new RegularExpression.Union(terms);
    }
}
