using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>Finds the alphabet of a .fa file: the letters of its alphabet lines, or else those that it uses.</summary>
internal static class FaAlphabet
{
    /// <summary>
    /// Returns the alphabet. It also replaces the other spellings of the empty word in the moves by ε.
    /// </summary>
    /// <exception cref="SyntaxException">A move reads a letter that the alphabet lines do not have.</exception>
    public static HashSet<string> Of(FaSyntax syntax, ReadingOptions options, List<Doubt> doubts)
    {
        List<Piece> usedLetters = MachineSymbols.FirstUses(syntax.Moves.SelectMany(move => move.Letters));
        ReplaceEmptyWords(syntax, usedLetters, doubts);
        if (syntax.HasAlphabetLine)
        {
            CheckAreDeclared(usedLetters, syntax.DeclaredLetters);
            return syntax.DeclaredLetters;
        }

        doubts.AddRange(LetterDoubts.Find(usedLetters));
        HashSet<string> alphabet = Piece.TextsOf(usedLetters);
        Piece? sigma = syntax.Moves.Find(move => move.Sigma is not null)?.Sigma;
        if (sigma is null)
        {
            return alphabet;
        }

        alphabet.UnionWith(options.Alphabet ?? options.OtherLetters);
        if (options.Alphabet is null)
        {
            const string Advice = "An alphabet line or --alphabet gives others. For the letter, write 'Σ' in quotes.";
            doubts.Add(AnyLetterDoubt.Of(sigma, alphabet, Advice));
        }

        return alphabet;
    }

    /// <summary>
    /// In <c>0 \epsilon -> 1</c>, the label could be a letter, but it is read as the empty word, with a note. A less
    /// certain spelling such as <c>lambda</c> is read so only if an alphabet line shows that it is not a letter.
    /// </summary>
    private static void ReplaceEmptyWords(FaSyntax syntax, List<Piece> usedLetters, List<Doubt> doubts)
    {
        Likeness minLikeness = syntax.HasAlphabetLine ? Likeness.Likely : Likeness.Certain;
        List<Piece> lookAlikes = MachineSymbols.LookAlikesOfEmptyWord(usedLetters, minLikeness);
        foreach (Piece sign in lookAlikes.Where(letter => !syntax.DeclaredLetters.Contains(letter.Text)))
        {
            doubts.Add(Doubt.OfSign(sign, "the empty word"));
            usedLetters.Remove(sign);
            foreach (FaMove move in syntax.Moves)
            {
                MachineSymbols.ReplaceByEmptyWord(move.Letters, sign.Text);
            }
        }
    }

    private static void CheckAreDeclared(List<Piece> usedLetters, HashSet<string> declaredLetters)
    {
        Piece? undeclared = usedLetters.Find(letter => !declaredLetters.Contains(letter.Text));
        if (undeclared is not null)
        {
            throw new SyntaxException(undeclared.Location, $"{Wording.Quote(undeclared.Text)} is not in the alphabet");
        }
    }
}
