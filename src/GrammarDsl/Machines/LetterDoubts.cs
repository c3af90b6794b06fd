using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Finds the letters of an automaton that were probably meant as notation, or as several letters.</summary>
internal sealed partial class LetterDoubts
{
    private readonly HashSet<string> _alphabet;

    private LetterDoubts(HashSet<string> alphabet) => _alphabet = alphabet;

    /// <summary>Matches the marks of an expression or of a list. The name of a letter seldom has them.</summary>
    [GeneratedRegex(@"[+*?^/;∪∖\\\[\]¬~!≠=…]|\.\.|^\w[-–.·]\w$|^[-–]\D|^Σ.")]
    private static partial Regex Operator { get; }

    /// <summary>Returns at most one doubt for each letter.</summary>
    /// <param name="letters">The first use of each letter.</param>
    public static IEnumerable<Doubt> Find(List<Piece> letters)
    {
        var doubts = new LetterDoubts(Piece.TextsOf(letters));
        return letters.Where(letter => letter.IsWord).Select(doubts.Judge).OfType<Doubt>();
    }

    /// <summary>Whether a word consists of several characters that are all symbols of their own.</summary>
    public static bool IsRunTogether(string word, HashSet<string> symbols)
    {
        char[] characters = [.. word.Where(character => character is not ('(' or ')' or ',' or '.'))];
        return characters.Length > 1
            && characters.Any(char.IsLetterOrDigit)
            && characters.All(character => symbols.Contains($"{character}"));
    }

    /// <summary>Returns null if the letter raises no doubt.</summary>
    private Doubt? Judge(Piece letter)
    {
        // In "0 lambda -> 1", the label is read as a letter, but may be the empty word.
        if (MayBeEmptyWord(letter.Text))
        {
            return Doubt.OfSymbol(letter, "a letter, not as the empty word", EmptyWord.Advice);
        }

        // In "0 other -> 1", the label is read as one letter, but may stand for all the remaining letters.
        if (MayBeAnyLetter(letter.Text))
        {
            return Doubt.OfSymbol(letter, "one letter", "Write a move for each letter that it stands for.");
        }

        // In "0 a* -> 1", the label is read as one letter, but may be an expression.
        if (letter.Text.Length > 1 && !letter.IsMark && Operator.IsMatch(letter.Text))
        {
            const string Advice = "A move reads one letter, or any one of a list such as a+b or a-z.";
            return Doubt.OfSymbol(letter, "one letter", Advice);
        }

        // In "0 ab -> 1", the label is read as one letter, but may be a choice or a word of the letters a and b.
        if (IsRunTogether(letter.Text, _alphabet))
        {
            const string Advice = "For a choice, write a+b. For a word, write a move for each letter.";
            return Doubt.OfSymbol(letter, "one letter", Advice);
        }

        return null;
    }

    private bool MayBeEmptyWord(string letter)
    {
        Likeness likeness = letter is "$" or "@" or "E" ? Likeness.Possible : EmptyWordSigns.LikenessOf(letter);
        return likeness switch
        {
            Likeness.Likely => AreOthersSingleCharacters(letter),
            Likeness.Possible => AreOthersExerciseLetters(letter),
            _ => false,
        };
    }

    private bool MayBeAnyLetter(string letter) =>
        letter switch
        {
            "Σ" or "∑" => true,
            "autre" or "autres" or "sinon" or "other" or "others" or "else" or "any" => AreOthersSingleCharacters(
                letter
            ),
            "*" or "?" => AreOthersExerciseLetters(letter),
            _ => false,
        };

    private bool AreOthersSingleCharacters(string letter) =>
        _alphabet.All(other => other == letter || other.Length == 1);

    private bool AreOthersExerciseLetters(string letter) =>
        _alphabet.Count > 1 && _alphabet.All(other => other == letter || EmptyWordSigns.IsExerciseLetter(other));
}
