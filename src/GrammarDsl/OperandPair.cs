using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl;

/// <summary>A text to be read as a language.</summary>
public sealed record Operand(SourceFile File, Notation Notation, ReadingOptions Options);

/// <summary>
/// Gives the two operands of a command one reading. Alone, <c>E -> E+E | nb</c> has the letters n and b. Beside
/// <c>E -> E + E | nb</c>, it has that file's word.
/// </summary>
public sealed class OperandPair(Limits limits, DiagnosticBag diagnostics)
{
    /// <summary>Null if either has errors.</summary>
    public (Language First, Language Second)? Read(Operand first, Operand second)
    {
        Reading one = Read(first);
        Reading other = Read(second);
        if (one.Language is not null && other.Language is not null)
        {
            (one, other) = ShareWords(one, other);
            (other, one) = ShareWords(other, one);
            one = ShareAlphabet(one, other);
            other = ShareAlphabet(other, one);
        }

        one.Diagnostics.Concat(other.Diagnostics).ToList().ForEach(diagnostics.Add);
        if (one.Language is null || other.Language is null)
        {
            return null;
        }

        NoteUnsharedWord(one, other);
        NoteUnsharedWord(other, one);
        return (one.Language, other.Language);
    }

    private static bool IsSpelt(string word, IEnumerable<string> letters) =>
        !word.Select(letter => $"{letter}").Except(letters).Any();

    /// <summary>The letters of several characters that one language has and the other lacks.</summary>
    private static string[] WordsOnlyIn(Reading one, Reading other) =>
        [.. one.Letters.Where(letter => !WordSplitter.IsCharacter(letter)).Except(other.Letters)];

    private Reading Read(Operand operand)
    {
        var found = new DiagnosticBag();
        Language? language = LanguageReader.Read(operand.File, operand.Notation, limits, found, operand.Options);
        return new Reading(operand, language, found.Drain());
    }

    /// <summary>Reads an operand again with other options. If that fails, the first reading stands.</summary>
    private Reading Reread(Reading reading, ReadingOptions options)
    {
        Reading again = Read(reading.Operand with { Options = options });
        return again.Language is null ? reading : again;
    }

    /// <summary>Settles the words that the first operand keeps whole and the second splits into letters.</summary>
    private (Reading Whole, Reading Split) ShareWords(Reading whole, Reading split)
    {
        bool splitsWords = split.IsCompactGrammar || split.Operand.Notation is Notation.Re;
        if (!splitsWords || whole.Operand.Options.Style is not null)
        {
            return (whole, split);
        }

        string text = WordSplitter.Fold(LookAlikes.Upright(split.Operand.File.Text));
        string[] words =
        [
            .. WordsOnlyIn(whole, split).Where(word => IsSpelt(word, split.Letters) && !word.Any(char.IsUpper)),
        ];
        string[] kept = [];
        if (split.IsCompactGrammar && words.Length > 0)
        {
            // A word such as ab stays split if its letters are terminals in other places too.
            Reading trial = Reread(split, split.Operand.Options with { WholeWords = [.. words] });
            kept =
            [
                .. words.Where(word =>
                    text.Contains(word, StringComparison.Ordinal) && !IsSpelt(word, trial.Letters.Concat(whole.Letters))
                ),
            ];
            split = kept.Length == 0 ? split : Reread(split, split.Operand.Options with { WholeWords = [.. kept] });
            NoteShared(split, kept.Intersect(split.Letters), "one terminal", whole);
        }

        string[] parted = [.. words.Except(kept)];
        if (parted.Length > 0 && whole.Operand.Notation == Notation.Cfg)
        {
            whole = Reread(whole, whole.Operand.Options with { SplitWords = [.. parted] });
            NoteShared(whole, parted.Except(whole.Letters), "several terminals", split);
        }

        return (whole, split);
    }

    /// <summary>The Σ of an automaton with no alphabet line ranges over the letters of both operands.</summary>
    private Reading ShareAlphabet(Reading reading, Reading other) =>
        reading.Operand.Notation == Notation.Fa && reading.Operand.File.Text.AsSpan().ContainsAny('Σ', '∑')
            ? Reread(reading, reading.Operand.Options with { OtherLetters = other.Letters })
            : reading;

    private static void NoteShared(Reading reading, IEnumerable<string> words, string how, Reading other)
    {
        if (words.FirstOrDefault() is { } word)
        {
            reading.Diagnostics.Add(
                new Diagnostic(
                    Severity.Note,
                    DiagnosticCode.Reading,
                    Location.Of(reading.Operand.File.Path),
                    $"{Wording.Excerpt(word)} is read as {how}, as it is in {other.Operand.File.Path}"
                )
            );
        }
    }

    private void NoteUnsharedWord(Reading one, Reading other)
    {
        HashSet<string> letters = [.. other.Letters];
        if (Array.Find(WordsOnlyIn(one, other), word => word.All(letter => letters.Contains($"{letter}"))) is { } word)
        {
            diagnostics.Note(
                DiagnosticCode.Reading,
                Location.Of(one.Operand.File.Path),
                $"{Wording.Excerpt(word)} is one letter here, but {other.Operand.File.Path} has only its characters as letters"
            );
        }
    }

    private sealed record Reading(Operand Operand, Language? Language, List<Diagnostic> Diagnostics)
    {
        public ImmutableArray<string> Letters => Language!.Letters;

        public bool IsCompactGrammar =>
            Operand.Notation == Notation.Cfg && Language is Language.OfGrammar { Grammar.Input: InputStyle.Letters };
    }
}
