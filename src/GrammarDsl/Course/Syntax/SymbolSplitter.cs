using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Works out whether a file is spaced or compact, and splits its words into symbols.</summary>
internal sealed partial class SymbolSplitter
{
    /// <summary>The words that stand alone on a left side.</summary>
    private readonly HashSet<string> _heads;

    /// <summary>The words that are never split.</summary>
    private readonly HashSet<string> _longNames;

    /// <summary>Their lengths, longest first.</summary>
    private readonly int[] _lengths;

    /// <summary>The words that the other operand of a command splits into letters.</summary>
    private readonly HashSet<string> _splitWords;

    public SymbolSplitter(List<CourseSyntax.Production> productions, HashSet<string> declared, ReadingOptions options)
    {
        _splitWords = [.. options.SplitWords.Except(declared)];
        _heads =
        [
            .. productions
                .Where(production => production.Left is [{ IsWord: true }])
                .Select(production => production.Left[0].Text),
        ];
        Style = options.Style ?? (IsCompact(productions, declared) ? SymbolStyle.Compact : SymbolStyle.Spaced);
        _longNames =
        [
            .. declared.Concat(_heads.Where(head => Style == SymbolStyle.Compact && ShortName.IsMatch(head))),
            .. options.WholeWords,
        ];
        _lengths = [.. _longNames.Select(name => name.Length).Distinct().OrderDescending()];
    }

    public SymbolStyle Style { get; }

    /// <summary>One letter, with digits, a subscript or primes: a name that a compact file can have.</summary>
    [GeneratedRegex(@"^\p{L}\p{M}*(\d+|_\w+|_\{\w+\}|[₀-₉]+)?['′″]*$")]
    private static partial Regex ShortName { get; }

    /// <summary>A symbol of a compact file that no left side or directive names.</summary>
    [GeneratedRegex(@"\G(\p{Lu}\p{M}*(_\w|_\{\w+\}|[₀-₉]+)?['′″]*|[\uD800-\uDBFF]?.\p{M}*)")]
    private static partial Regex Letter { get; }

    /// <summary>A name, which may have marks inside it, a bracket, or a run of other marks.</summary>
    [GeneratedRegex(@"(?<name>\w+(\^<[\w/^-]+>|[-./'^]\w+|_\{\w+\}|[₀-₉]+)*['′″]*)|[()\[\]{}]|[^\w()\[\]{}]+")]
    private static partial Regex SpacedPart { get; }

    [GeneratedRegex(@"\w+['′″]*|.")]
    private static partial Regex NamePart { get; }

    /// <summary>Words like <c>Det</c> and <c>isEmpty</c>, which are not runs of symbols.</summary>
    [GeneratedRegex(@"^\p{Lu}\p{Ll}{2}|\p{Ll}{3}")]
    private static partial Regex Wordy { get; }

    public static bool IsEpsilon(string word) => EmptyWordSigns.LikenessOf(word) == Likeness.Reserved;

    public IEnumerable<Piece> Split(Piece piece)
    {
        if (
            !piece.IsWord
            || IsEpsilon(piece.Text)
            || _longNames.Contains(piece.Text)
            || (Style == SymbolStyle.Spaced && _heads.Contains(piece.Text))
        )
        {
            return [piece];
        }

        return Style == SymbolStyle.Compact
            ? SplitCompact(piece)
            : SpacedPart.Matches(piece.Text).SelectMany(part => SplitSpaced(piece, part));
    }

    private IEnumerable<Piece> SplitCompact(Piece piece)
    {
        for (int at = 0, length; at < piece.Text.Length; at += length)
        {
            length = Math.Max(
                Array.Find(_lengths, size =>
                    at + size <= piece.Text.Length && _longNames.Contains(piece.Text.Substring(at, size))
                ),
                Letter.Match(piece.Text, at).Length
            );
            yield return piece.Part(at, length);
        }
    }

    // E-T is a subtraction if E has a rule; peut-être is one word.
    private IEnumerable<Piece> SplitSpaced(Piece piece, Match part)
    {
        Piece whole = piece.Part(part.Index, part.Length);
        if (_splitWords.Contains(part.Value) && !_heads.Contains(part.Value))
        {
            return SplitCompact(whole);
        }

        MatchCollection inner = NamePart.Matches(part.Value);
        return
            part.Groups["name"].Success
            && !_heads.Contains(part.Value)
            && inner.Any(name => _heads.Contains(name.Value))
            && inner.All(name => _heads.Contains(name.Value) || !char.IsUpper(name.Value[0]))
            ? inner.Select(name => whole.Part(name.Index, name.Length))
            : [whole];
    }

    private bool IsCompact(List<CourseSyntax.Production> productions, HashSet<string> declared)
    {
        if (productions is not [{ Left: [Piece start] }, ..] || !ShortName.IsMatch(start.Text))
        {
            return false;
        }

        List<List<Piece>> spaced =
        [
            .. productions.SelectMany(production => new[] { production.Left, production.Right }).Where(HasSpace),
        ];
        HashSet<string> longHeads = [.. _heads.Where(head => !ShortName.IsMatch(head))];
        if (
            longHeads.Any(head => !head.Any(char.IsUpper) || Wordy.IsMatch(head))
            || spaced.Exists(side => side.Exists(piece => piece.IsWord && longHeads.Contains(piece.Text)))
        )
        {
            return false;
        }

        // A word that is no name, but whose capitals all have rules, is symbols run together.
        HashSet<char> defined =
        [
            .. productions.SelectMany(production => production.Left).SelectMany(piece => piece.Text),
        ];
        bool runsTogether = productions
            .SelectMany(production => production.Right)
            .Where(piece => piece.IsWord)
            .SelectMany(piece => NamePart.Matches(piece.Text))
            .Select(word => word.Value)
            .Any(word =>
                word.Length > 1
                && word.Any(char.IsUpper)
                && !_heads.Contains(word)
                && !declared.Contains(word)
                && (spaced.Count == 0 || (word.Where(char.IsUpper).All(defined.Contains) && !Wordy.IsMatch(word)))
            );
        return runsTogether || (spaced.Count == 0 && longHeads.Count == 0);
    }

    private static bool HasSpace(List<Piece> side) =>
        side.Zip(side.Skip(1)).Any(pair => pair.First.Location.Span.End < pair.Second.Location.Span.Start);
}
