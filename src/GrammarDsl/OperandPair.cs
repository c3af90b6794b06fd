using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl;

/// <summary>
/// Reads the two operands of a command so that they agree on what their letters are. Read alone, the compact grammar
/// <c>E -> E+E | nb</c> has the letters n and b. Beside <c>E -> E + E | nb</c>, it has the one terminal nb, as that
/// grammar does. In this class, a word is a letter of several characters.
/// </summary>
public sealed class OperandPair(Limits limits, DiagnosticBag diagnostics)
{
    /// <summary>Reads both operands. If either has errors, reports them and returns null.</summary>
    public (Language First, Language Second)? Read(Operand firstOperand, Operand secondOperand)
    {
        var first = new Reading(firstOperand, limits);
        var second = new Reading(secondOperand, limits);
        if (first.Language is null || second.Language is null)
        {
            ReportDiagnostics(first, second);
            return null;
        }

        AgreeOnWords(whole: first, split: second);
        AgreeOnWords(whole: second, split: first);
        ExtendSigma(first, second);
        ExtendSigma(second, first);
        ReportDiagnostics(first, second);
        NoteUnsharedWord(first, second);
        NoteUnsharedWord(second, first);
        return (first.Language, second.Language);
    }

    /// <summary>Whether each character of a word is one of the letters.</summary>
    private static bool ConsistsOf(string word, IEnumerable<string> letters) =>
        !word.Select(character => $"{character}").Except(letters).Any();

    /// <summary>The words that one operand has as letters, and the other does not.</summary>
    private static string[] WordsOnlyIn(Reading reading, Reading other) =>
        [.. reading.Letters.Where(letter => !WordSplitter.IsCharacter(letter)).Except(other.Letters)];

    /// <summary>
    /// Finds the words that one operand keeps whole and the other splits into letters. For each, one of the operands is
    /// read again, so that the word is whole in both or split in both.
    /// </summary>
    private static void AgreeOnWords(Reading whole, Reading split)
    {
        bool splitsWords = split.IsCompactGrammar || split.Notation == Notation.Re;
        bool isStyleGiven = whole.Options.Style is not null;
        if (!splitsWords || isStyleGiven)
        {
            return;
        }

        string[] disputedWords = Array.FindAll(WordsOnlyIn(whole, split), word =>
            ConsistsOf(word, split.Letters) && !word.Any(char.IsUpper)
        );
        if (disputedWords.Length == 0)
        {
            return;
        }

        string[] wordsToKeep = split.IsCompactGrammar ? ChooseWordsToKeep(disputedWords, whole, split) : [];
        if (wordsToKeep.Length > 0)
        {
            split.Reread(split.Options with { WholeWords = [.. wordsToKeep] });
            NoteAgreement(split, wordsToKeep.Intersect(split.Letters), "one terminal", whole);
        }

        string[] wordsToSplit = [.. disputedWords.Except(wordsToKeep)];
        if (wordsToSplit.Length > 0 && whole.Notation == Notation.Cfg)
        {
            whole.Reread(whole.Options with { SplitWords = [.. wordsToSplit] });
            NoteAgreement(whole, wordsToSplit.Except(whole.Letters), "several terminals", split);
        }
    }

    /// <summary>
    /// The disputed words that a compact grammar is to keep whole. Such a word must occur in its text. A word such as
    /// <c>ab</c> stays split if its letters are also terminals outside the disputed words.
    /// </summary>
    private static string[] ChooseWordsToKeep(string[] disputedWords, Reading whole, Reading split)
    {
        string text = WordSplitter.Fold(LookAlikes.Upright(split.File.Text));
        ImmutableArray<string> lettersIfKept = split.LettersWith(
            split.Options with
            {
                WholeWords = [.. disputedWords],
            }
        );
        string[] letters = [.. lettersIfKept, .. whole.Letters];
        return Array.FindAll(disputedWords, word =>
            text.Contains(word, StringComparison.Ordinal) && !ConsistsOf(word, letters)
        );
    }

    /// <summary>In an automaton with no alphabet line, makes Σ range over the letters of both operands.</summary>
    private static void ExtendSigma(Reading reading, Reading other)
    {
        if (reading.Notation == Notation.Fa && reading.File.Text.AsSpan().ContainsAny('Σ', '∑'))
        {
            reading.Reread(reading.Options with { OtherLetters = other.Letters });
        }
    }

    /// <summary>
    /// Tells the user about the first of the words whose reading was changed to match the other operand.
    /// </summary>
    private static void NoteAgreement(
        Reading reading,
        IEnumerable<string> changedWords,
        string newReading,
        Reading other
    )
    {
        string? word = changedWords.FirstOrDefault();
        if (word is not null)
        {
            string message = $"{Wording.Excerpt(word)} is read as {newReading}, as it is in {other.File.Path}";
            Location location = Location.Of(reading.File.Path);
            reading.Diagnostics.Add(new Diagnostic(Severity.Note, DiagnosticCode.Reading, location, message));
        }
    }

    private void ReportDiagnostics(Reading first, Reading second)
    {
        first.Diagnostics.ForEach(diagnostics.Add);
        second.Diagnostics.ForEach(diagnostics.Add);
    }

    /// <summary>Tells the user about the first word on which the operands could not be made to agree.</summary>
    private void NoteUnsharedWord(Reading reading, Reading other)
    {
        HashSet<string> otherLetters = [.. other.Letters];
        bool IsSplitInOther(string word) => word.All(character => otherLetters.Contains($"{character}"));
        string? unshared = Array.Find(WordsOnlyIn(reading, other), IsSplitInOther);
        if (unshared is not null)
        {
            string word = Wording.Excerpt(unshared);
            string message = $"{word} is one letter here, but {other.File.Path} has only its characters as letters";
            diagnostics.Note(DiagnosticCode.Reading, Location.Of(reading.File.Path), message);
        }
    }

    /// <summary>
    /// The current reading of one operand. It holds its diagnostics back, since another may replace it.
    /// </summary>
    private sealed class Reading
    {
        private readonly Limits _limits;
        private Operand _operand;

        public Reading(Operand operand, Limits limits)
        {
            _operand = operand;
            _limits = limits;
            var diagnostics = new DiagnosticBag();
            Language = LanguageReader.Read(File, Notation, limits, diagnostics, Options);
            Diagnostics = diagnostics.Drain();
        }

        public SourceFile File => _operand.File;

        public Notation Notation => _operand.Notation;

        public ReadingOptions Options => _operand.Options;

        /// <summary>Null if the operand has errors.</summary>
        public Language? Language { get; private set; }

        public List<Diagnostic> Diagnostics { get; private set; }

        public ImmutableArray<string> Letters => Language!.Letters;

        public bool IsCompactGrammar =>
            Notation == Notation.Cfg && Language is Language.OfGrammar { Grammar.Input: InputStyle.Letters };

        /// <summary>Reads the operand again with other options. If that gives errors, nothing changes.</summary>
        public void Reread(ReadingOptions options)
        {
            Reading next = ReadingWith(options);
            _operand = next._operand;
            Language = next.Language;
            Diagnostics = next.Diagnostics;
        }

        /// <summary>The letters that the operand would have after <see cref="Reread"/>.</summary>
        public ImmutableArray<string> LettersWith(ReadingOptions options) => ReadingWith(options).Letters;

        private Reading ReadingWith(ReadingOptions options)
        {
            var reading = new Reading(_operand with { Options = options }, _limits);
            return reading.Language is null ? this : reading;
        }
    }
}
