using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// The words and characters that a file uses as symbols. A reader uses them to decide whether some other text of the
/// file is more symbols or is prose.
/// </summary>
internal sealed partial class Vocabulary
{
    private readonly HashSet<string> _words = [];
    private readonly HashSet<char> _characters = [];

    public Vocabulary(IEnumerable<Piece> pieces)
    {
        foreach (Piece piece in pieces.Where(piece => !piece.IsArrow).DistinctBy(piece => piece.Text))
        {
            _words.UnionWith(WordsOf(piece.Text));
            _characters.UnionWith(piece.Text);
        }
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word { get; }

    /// <summary>The runs of letters and digits in a text, normalized as the text of a piece is.</summary>
    public static string[] WordsOf(string text)
    {
        string normalized = WordSplitter.Fold(LookAlikes.Upright(text));
        return [.. Word.Matches(normalized).Select(word => word.Value)];
    }

    public bool HasCharacter(char character) => _characters.Contains(character);

    /// <summary>Whether the file uses a word, or the word is its symbols run together, as <c>aSb</c> is.</summary>
    public bool HasWord(string word)
    {
        if (_words.Contains(word) || EmptyWord.IsReserved(word))
        {
            return true;
        }

        return word.All(HasCharacter) && (word.Length == 1 || word.Any(char.IsUpper));
    }
}
