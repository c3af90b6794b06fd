using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Recognizes a grammar of NLTK, the Natural Language Toolkit, and keeps its nonterminals whole. NLTK's reader, in
/// <c>nltk/grammar.py</c>, lets a name contain <c>/ ^ &lt; &gt; -</c>, and it needs quotes around every terminal.
/// </summary>
internal static partial class NltkNames
{
    private const string Name = @"(?>[\w/][\w/^<>-]*)";

    [GeneratedRegex($@"^\s*(?<name>{Name})\s+->")]
    private static partial Regex LeftSide { get; }

    /// <summary>
    /// Matches one token of NLTK's notation. The group "other" is a character that NLTK would refuse.
    /// </summary>
    [GeneratedRegex($@"'[^']*'|""[^""]*""|\[[\d.]+\]|->|[|\\]|\#.*|(?<name>{Name})|(?<other>\S)")]
    private static partial Regex Token { get; }

    [GeneratedRegex(@"^\p{L}\w*(\[([+-]\w|\w+=)|/\?\w)")]
    private static partial Regex NameWithFeatures { get; }

    /// <summary>
    /// Whether a file is clearly in NLTK's notation. Either a name has a parent annotation, as <c>NP^&lt;S&gt;</c>
    /// does, or the rules consist only of quoted terminals and of names that have rules.
    /// </summary>
    public static bool IsNltkFile(List<SourceLine> lines)
    {
        HashSet<string> heads = [.. lines.Select(line => LeftSide.Match(line.Location.Text).Groups["name"].Value)];
        if (heads.Any(head => head.Contains("^<", StringComparison.Ordinal)))
        {
            return true;
        }

        bool hasQuotes = lines.Exists(line => line.Pieces.Exists(piece => piece.IsQuoted));
        return hasQuotes && !lines.Exists(line => HasForeignToken(line, heads));
    }

    /// <summary>Stops the scanner from cutting a name such as <c>NP^&lt;S&gt;</c> at its angle brackets.</summary>
    public static void KeepWhole(List<SourceLine> lines)
    {
        foreach (SourceLine line in lines.Where(line => line.Pieces.Exists(piece => piece.IsAngled)))
        {
            IEnumerable<TextSpan> names = Token
                .Matches(line.Location.Text)
                .Where(token => token.Groups["name"].Success && token.Value.Contains('<'))
                .Select(token => new TextSpan(line.Start + token.Index, token.Length));
            line.MakeOrdinary(names);
        }
    }

    /// <summary>
    /// A left side such as <c>NP[NUM=?n]</c> is read as a plain name, but it may be a nonterminal with features. Only
    /// the first such name is doubted.
    /// </summary>
    public static IEnumerable<Doubt> DoubtFeatures(IEnumerable<Piece> leftSides)
    {
        Piece? name = leftSides.FirstOrDefault(name => name.IsWord && NameWithFeatures.IsMatch(name.Text));
        if (name is not null)
        {
            yield return new Doubt(
                name,
                "a plain name, as features are not read",
                "Write a rule for each value of a feature. To keep such names, put them in <angle brackets>."
            );
        }
    }

    /// <summary>Whether a line of a rule has a character that NLTK would refuse, or a name with no rule.</summary>
    private static bool HasForeignToken(SourceLine line, HashSet<string> heads)
    {
        bool IsForeign(Match token) =>
            token.Groups["other"].Success || (token.Groups["name"].Success && !heads.Contains(token.Value));
        return line.Pieces.Count > 0 && !line.StartsWithPercent && Token.Matches(line.Location.Text).Any(IsForeign);
    }
}
