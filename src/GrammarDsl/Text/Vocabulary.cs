using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Course.Syntax;

namespace Parsergen.GrammarDsl.Text;

/// <summary>The words and characters that a file uses as symbols. They tell more symbols from prose.</summary>
internal sealed partial class Vocabulary
{
    private readonly HashSet<string> _words = [];
    private readonly HashSet<char> _characters = [];

    public Vocabulary(IEnumerable<Piece> pieces)
    {
        foreach (Piece piece in pieces.Where(piece => piece.Kind != PieceKind.Arrow).DistinctBy(piece => piece.Text))
        {
            _words.UnionWith(WordsOf(piece.Text));
            _characters.UnionWith(piece.Text);
        }
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word { get; }

    public static string[] WordsOf(string text) =>
        [.. Word.Matches(WordSplitter.Fold(LookAlikes.Upright(text))).Select(word => word.Value)];

    public bool Has(char character) => _characters.Contains(character);

    /// <summary>Whether a word is used, or is symbols run together, as <c>aSb</c> is.</summary>
    public bool Has(string word)
    {
        if (_words.Contains(word) || SymbolSplitter.IsEpsilon(word))
        {
            return true;
        }

        return word.All(Has) && (word.Length == 1 || word.Any(char.IsUpper));
    }
}
