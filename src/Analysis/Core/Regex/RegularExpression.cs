namespace Parsergen.Analysis.Core.Regex;

/// <summary>
/// A regular expression over code points. Subexpressions may be shared, so measures are kept, not counted.
/// </summary>
public abstract class RegularExpression
{
    /// <summary>Sizes stop growing here, so that nested counts cannot overflow.</summary>
    private const long HugeSize = int.MaxValue;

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
        Width = operands.IsEmpty
            ? 2
            : Math.Min((this is Product ? 0 : operands.Length) + operands.Sum(operand => operand.Width), HugeSize);
        Size = Math.Min(1 + (copies * Math.Min(operands.Sum(operand => operand.Size), HugeSize)), HugeSize);
    }

    public ImmutableArray<RegularExpression> Operands { get; }

    public bool IsNullable { get; }

    public bool HasLazyRepeat { get; }

    public int Depth { get; }

    /// <summary>The number of nodes once every count has been written out.</summary>
    public long Size { get; }

    /// <summary>How long it is to read: two for each leaf, and one for each operand of a union or a star.</summary>
    public long Width { get; }

    public static RegularExpression Literal(string text, bool ignoreCase) =>
        new Product([
            .. text.EnumerateRunes()
                .Select(rune => CodePointSet.Of(rune.Value))
                .Select(letter => new OneOf(ignoreCase ? CaseFolding.Close(letter) : letter)),
        ]);

    /// <summary>The one text that this matches, if it is a run of single characters.</summary>
    public string? AsText() =>
        this switch
        {
            OneOf { Set.Ranges: [(int first, int last)] } when first == last => char.ConvertFromUtf32(first),
            Product when Operands.Select(factor => factor.AsText()).ToArray() is var texts && !texts.Contains(null) =>
                string.Concat(texts),
            _ => null,
        };

    public RegularExpression IgnoringCase() =>
        this switch
        {
            OneOf leaf => new OneOf(CaseFolding.Close(leaf.Set)),
            Repeat repeat => new Repeat(repeat.Body.IgnoringCase(), repeat.Least, repeat.Most, repeat.IsLazy),
            Union => new Union([.. Operands.Select(term => term.IgnoringCase())]),
            _ => new Product([.. Operands.Select(factor => factor.IgnoringCase())]),
        };

    public CodePointSet FirstCharacters() =>
        this is OneOf leaf
            ? leaf.Set
            : Operands
                .Take(this is Product ? Operands.TakeWhile(factor => factor.IsNullable).Count() + 1 : int.MaxValue)
                .Aggregate(CodePointSet.Empty, (all, operand) => all.Union(operand.FirstCharacters()));

    /// <summary>The same language but for ε.</summary>
    public RegularExpression WithoutEmptyWord() =>
        this switch
        {
            { IsNullable: false } => this,
            Repeat { Most: 0 } => new Union([]),
            Repeat repeat => new Repeat(repeat.Body.WithoutEmptyWord(), 1, repeat.Most),
            Union => new Union([.. Operands.Select(term => term.WithoutEmptyWord())]),
            _ => new Union([
                .. Operands.Select((factor, at) => new Product([factor.WithoutEmptyWord(), .. Operands[(at + 1)..]])),
            ]),
        };

    /// <summary>The number of characters in every match; null if that varies.</summary>
    public int? FixedLength() =>
        this switch
        {
            OneOf => 1,
            Repeat repeat => repeat.Least == repeat.Most ? repeat.Least * repeat.Body.FixedLength() : null,
            Union => Operands.Select(term => term.FixedLength()).Distinct().ToArray() is [int only] ? only : null,
            _ => Operands.Aggregate((int?)0, (sum, factor) => sum + factor.FixedLength()),
        };

    /// <summary>The sets of code points at the leaves.</summary>
    public IEnumerable<CodePointSet> Sets() => Leaves().OfType<OneOf>().Select(leaf => leaf.Set);

    /// <summary>The parts that have no operand, ε and ∅ among them.</summary>
    public IEnumerable<RegularExpression> Leaves()
    {
        HashSet<RegularExpression> seen = [this];
        var waiting = new Stack<RegularExpression>(seen);
        while (waiting.TryPop(out RegularExpression? expression))
        {
            if (expression.Operands.IsEmpty)
            {
                yield return expression;
            }

            foreach (RegularExpression operand in expression.Operands.Where(seen.Add))
            {
                waiting.Push(operand);
            }
        }
    }

    /// <summary>One code point out of a set.</summary>
    public sealed class OneOf(CodePointSet set) : RegularExpression([], nullable: false)
    {
        public CodePointSet Set { get; } = set;
    }

    /// <summary>A letter of a course's alphabet, which may be a word.</summary>
    public sealed class Letter(string name) : RegularExpression([], nullable: false)
    {
        public string Name { get; } = name;
    }

    /// <summary>The operands one after another. With none, it is ε.</summary>
    public sealed class Product(ImmutableArray<RegularExpression> factors)
        : RegularExpression(factors, factors.All(factor => factor.IsNullable))
    {
        /// <summary>The name of the group that it stands for, if it has one.</summary>
        public string? Name { get; init; }
    }

    /// <summary>Any one of the operands. With none, it is ∅.</summary>
    public sealed class Union(ImmutableArray<RegularExpression> terms)
        : RegularExpression(terms, terms.Any(term => term.IsNullable));

    /// <summary>The operand from <see cref="Least"/> to <see cref="Most"/> times, or without bound.</summary>
    public sealed class Repeat(RegularExpression body, int least, int? most, bool lazy = false)
        : RegularExpression([body], least == 0 || body.IsNullable, most ?? Math.Max(least, 1), lazy)
    {
        public RegularExpression Body => Operands[0];

        public int Least { get; } = least;

        public int? Most { get; } = most;

        public bool IsLazy { get; } = lazy;
    }
}
