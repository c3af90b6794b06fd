using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Keeps the nonterminals of NLTK whole. Its reader, in <c>nltk/grammar.py</c>, lets a name hold <c>/ ^ &lt; &gt; -</c>,
/// and it puts every terminal in quotes.
/// </summary>
internal static partial class NltkNames
{
    private const string Name = @"(?>[\w/][\w/^<>-]*)";

    [GeneratedRegex($@"^\s*(?<name>{Name})\s+->")]
    private static partial Regex Head { get; }

    [GeneratedRegex($@"'[^']*'|""[^""]*""|\[[\d.]+\]|->|[|\\]|\#.*|(?<name>{Name})|(?<other>\S)")]
    private static partial Regex Token { get; }

    [GeneratedRegex(@"^\p{L}\w*(\[([+-]\w|\w+=)|/\?\w)")]
    private static partial Regex NameWithFeatures { get; }

    /// <summary>The first left side of a feature grammar, such as <c>NP[NUM=?n]</c>.</summary>
    public static IEnumerable<Doubt> DoubtFeatures(IEnumerable<Piece> leftSides) =>
        leftSides
            .Where(name => name.IsWord && NameWithFeatures.IsMatch(name.Text))
            .Take(1)
            .Select(name => new Doubt(
                name,
                "a plain name, as features are not read",
                "Write a rule for each value of a feature. To keep such names, put them in <angle brackets>."
            ));

    /// <returns>Whether the file is clearly NLTK's, so that none of its words is symbols run together.</returns>
    public static bool KeepWhole(List<SourceLine> lines)
    {
        HashSet<string> heads = [.. lines.Select(line => Head.Match(line.Location.Text).Groups["name"].Value)];
        bool hasParentAnnotation = heads.Any(head => head.Contains("^<", StringComparison.Ordinal));
        if (!hasParentAnnotation && !HasOnlyNamesAndQuotes(lines, heads))
        {
            return false;
        }

        foreach (SourceLine line in lines.Where(line => line.Pieces.Exists(piece => piece.Kind == PieceKind.Angled)))
        {
            line.MakeOrdinary(
                Token
                    .Matches(line.Location.Text)
                    .Where(token => token.Groups["name"].Success && token.Value.Contains('<'))
                    .Select(token => new TextSpan(line.Start + token.Index, token.Length))
            );
        }

        return true;
    }

    private static bool HasOnlyNamesAndQuotes(List<SourceLine> lines, HashSet<string> heads)
    {
        bool IsForeign(Match token) =>
            token.Groups["other"].Success || (token.Groups["name"].Success && !heads.Contains(token.Value));
        return lines.Exists(line => line.Pieces.Exists(piece => piece.Kind == PieceKind.Quoted))
            && !lines
                .Where(line => line.Pieces is [{ Text: not ['%', ..] }, ..])
                .Any(line => Token.Matches(line.Location.Text).Any(IsForeign));
    }
}
