namespace Parsergen.Analysis.Core.Regex;

/// <summary>
/// The syntax tree of a regular expression, for the patterns of a lexer and for the expressions of a course alike. This
/// folder has only the tree and its sets of characters. Core/Automata turns a tree into an automaton, and
/// Toolkit/Expressions has the constructions that a course does on expressions.
/// </summary>
/// <remarks>
/// Subexpressions may be shared, so a walk of the tree can take exponential time. Each node therefore stores its
/// measures, such as <see cref="Size"/>, when it is made.
/// </remarks>
public abstract class RegularExpression
{
    /// <summary>Sizes and widths are capped at this value, so that nested counts cannot overflow.</summary>
    private const long MaxSize = int.MaxValue;

    private const int WidthOfLeaf = 2;

    /// <param name="operands">The subexpressions.</param>
    /// <param name="nullable">Whether the expression matches the empty word.</param>
    /// <param name="copies">The number of times that the operands occur when a count is written out.</param>
    /// <param name="lazy">Whether this node is a lazy repeat.</param>
    private RegularExpression(
        ImmutableArray<RegularExpression> operands,
        bool nullable,
        long copies = 1,
        bool lazy = false
    )
    {
        Operands = operands;
        IsNullable = nullable;
        HasLazyRepeat = lazy || operands.Any(operand => operand.HasLazyRepeat);
        Depth = 1 + operands.Select(operand => operand.Depth).DefaultIfEmpty().Max();

        int operatorWidth = this is Product ? 0 : operands.Length;
        long operandsWidth = operands.Sum(operand => operand.Width);
        Width = operands.IsEmpty ? WidthOfLeaf : Math.Min(operatorWidth + operandsWidth, MaxSize);

        long operandsSize = Math.Min(operands.Sum(operand => operand.Size), MaxSize);
        Size = Math.Min(1 + (copies * operandsSize), MaxSize);
    }

    public ImmutableArray<RegularExpression> Operands { get; }

    /// <summary>Whether the expression matches the empty word.</summary>
    public bool IsNullable { get; }

    /// <summary>The height of the tree. A leaf has depth 1.</summary>
    public int Depth { get; }

    /// <summary>The number of nodes that the tree has when every count is written out.</summary>
    public long Size { get; }

    /// <summary>
    /// An estimate of the printed length: two for each leaf, and one for each operand of a union or a repeat.
    /// </summary>
    public long Width { get; }

    internal bool HasLazyRepeat { get; }

    /// <summary>The expression that matches exactly one text.</summary>
    public static RegularExpression Literal(string text, bool ignoreCase)
    {
        IEnumerable<CodePointSet> characters = text.EnumerateRunes().Select(rune => CodePointSet.Of(rune.Value));
        return new Product([.. characters.Select(set => new OneOf(ignoreCase ? CaseFolding.Close(set) : set))]);
    }

    /// <summary>The text of an expression that is a sequence of single characters. Null for any other.</summary>
    public string? AsText()
    {
        if (this is OneOf { Set.OnlyMember: int character })
        {
            return char.ConvertFromUtf32(character);
        }

        if (this is not Product)
        {
            return null;
        }

        string?[] texts = [.. Operands.Select(factor => factor.AsText())];
        return texts.Contains(null) ? null : string.Concat(texts);
    }

    /// <summary>The characters that a match can start with.</summary>
    public CodePointSet FirstCharacters()
    {
        if (this is OneOf leaf)
        {
            return leaf.Set;
        }

        CodePointSet characters = CodePointSet.Empty;
        foreach (RegularExpression operand in Operands)
        {
            characters = characters.Union(operand.FirstCharacters());
            if (this is Product && !operand.IsNullable)
            {
                break;
            }
        }

        return characters;
    }

    /// <summary>An expression for the same language without the empty word.</summary>
    public RegularExpression WithoutEmptyWord() =>
        this switch
        {
            { IsNullable: false } => this,
            Repeat { Most: 0 } => new Union([]),
            Repeat repeat => new Repeat(repeat.Body.WithoutEmptyWord(), min: 1, repeat.Most),
            Union => new Union([.. Operands.Select(term => term.WithoutEmptyWord())]),

            // In a word of a concatenation, some factor is the first that is not empty.
            _ => new Union([.. Enumerable.Range(0, Operands.Length).Select(StartingWithFactor)]),
        };

    /// <summary>The number of characters in every match. Null if that number varies.</summary>
    public int? FixedLength()
    {
        switch (this)
        {
            case OneOf:
                return 1;
            case Repeat repeat:
                return repeat.Least == repeat.Most ? repeat.Least * repeat.Body.FixedLength() : null;
            case Union:
                int?[] lengths = [.. Operands.Select(term => term.FixedLength()).Distinct()];
                return lengths.Length == 1 ? lengths[0] : null;
            default:
                // The sum is null if the length of any factor is null.
                return Operands.Aggregate((int?)0, (sum, factor) => sum + factor.FixedLength());
        }
    }

    /// <summary>The sets of code points at the leaves.</summary>
    public IEnumerable<CodePointSet> Sets() => Leaves().OfType<OneOf>().Select(leaf => leaf.Set);

    /// <summary>The nodes that have no operand, including ε and ∅. A shared node is listed once.</summary>
    public IEnumerable<RegularExpression> Leaves()
    {
        HashSet<RegularExpression> seen = [this];
        var pending = new Stack<RegularExpression>(seen);
        while (pending.TryPop(out RegularExpression? expression))
        {
            if (expression.Operands.IsEmpty)
            {
                yield return expression;
            }

            foreach (RegularExpression operand in expression.Operands)
            {
                if (seen.Add(operand))
                {
                    pending.Push(operand);
                }
            }
        }
    }

    /// <summary>The same expression, in which each set also has the other cases of its letters.</summary>
    internal RegularExpression IgnoringCase() =>
        this switch
        {
            OneOf leaf => new OneOf(CaseFolding.Close(leaf.Set)),
            Repeat repeat => new Repeat(repeat.Body.IgnoringCase(), repeat.Least, repeat.Most, repeat.IsLazy),
            Union => new Union([.. Operands.Select(term => term.IgnoringCase())]),
            _ => new Product([.. Operands.Select(factor => factor.IgnoringCase())]),
        };

    /// <summary>The factors of this concatenation from an index on, of which the first may not be empty.</summary>
    private Product StartingWithFactor(int index) =>
        new([Operands[index].WithoutEmptyWord(), .. Operands[(index + 1)..]]);

    /// <summary>Matches any one code point of a set.</summary>
    public sealed class OneOf(CodePointSet set) : RegularExpression([], nullable: false)
    {
        public CodePointSet Set { get; } = set;
    }

    /// <summary>Matches one letter of a course's alphabet. Its name may have several characters.</summary>
    public sealed class Letter(string name) : RegularExpression([], nullable: false)
    {
        public string Name { get; } = name;
    }

    /// <summary>Matches its operands one after another. With no operand, it is ε.</summary>
    public sealed class Product(ImmutableArray<RegularExpression> factors)
        : RegularExpression(factors, factors.All(factor => factor.IsNullable))
    {
        /// <summary>The name of the group that this node stands for. Null if it is not a named group.</summary>
        public string? Name { get; init; }
    }

    /// <summary>Matches any one of its operands. With no operand, it is ∅.</summary>
    public sealed class Union(ImmutableArray<RegularExpression> terms)
        : RegularExpression(terms, terms.Any(term => term.IsNullable));

    /// <summary>Matches its body from <see cref="Least"/> to <see cref="Most"/> times.</summary>
    public sealed class Repeat(RegularExpression body, int min, int? max, bool lazy = false)
        : RegularExpression([body], nullable: min == 0 || body.IsNullable, copies: max ?? Math.Max(min, 1), lazy)
    {
        public RegularExpression Body => Operands[0];

        public int Least { get; } = min;

        /// <summary>Null if there is no upper bound.</summary>
        public int? Most { get; } = max;

        /// <summary>Whether the repeat prefers to match as few times as it can, as <c>*?</c> does.</summary>
        public bool IsLazy { get; } = lazy;
    }
}
