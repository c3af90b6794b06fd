using System.Collections.Immutable;
using System.CommandLine;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.Cli.Invoking;

/// <summary>Loads what a command works on, or refuses with diagnostics.</summary>
internal static partial class Operands
{
    [GeneratedRegex(@"^(?<Pda>accept )|^initial ", RegexOptions.Multiline | RegexOptions.RightToLeft)]
    private static partial Regex Declaration { get; }

    extension(Invocation invocation)
    {
        /// <summary>The text of a file, or of an expression that is the operand itself.</summary>
        public (SourceFile File, Notation Notation) Open(string operand)
        {
            Notation? inline =
                operand.StartsWith("re:", StringComparison.Ordinal) ? Notation.Re
                : operand.StartsWith("ere:", StringComparison.Ordinal) ? Notation.Ere
                : null;
            SourceFile file = inline is null
                ? invocation.ReadFile(operand)
                : new SourceFile(operand.Split(':')[0], Folded(operand.Split(':', 2)[1], inline.Value));
            invocation.Subject = Location.Of(file.Path);
            Notation notation = inline
                ?? invocation.Get(CommonOptions.From)
                ?? LanguageReader.NotationOf(operand)
                ?? (operand == "-" ? Piped(file.Text) : null)
                ?? throw new RefusalException(
                    DiagnosticCode.Usage,
                    invocation.Subject,
                    "the name does not tell the notation",
                    $"End it in {Wording.List([.. LanguageReader.Extensions], "or")}, or give --from."
                );
            return (file, notation);
        }

        public Language Load(Argument<string> argument)
        {
            Operand operand = invocation.OperandOf(argument);
            Language language = LanguageReader.Read(
                operand.File,
                operand.Notation,
                invocation.FiniteLimits,
                invocation.Diagnostics,
                operand.Options
            ) ?? throw new RefusalException();

            // To list a grammar's letters, it has to be lowered, and most commands have no use for them.
            bool needsLetters = operand.Options.Alphabet is not null || language is Language.OfExpression;
            return needsLetters ? invocation.WithAlphabet(language, operand, language.Letters) : language;
        }

        /// <summary>The two operands of a command, which get one reading.</summary>
        public (Language First, Language Second) LoadPair()
        {
            Operand one = invocation.OperandOf(CommonOptions.Language);
            Operand other = invocation.OperandOf(CommonOptions.Other);
            (Language first, Language second) = new OperandPair(invocation.FiniteLimits, invocation.Diagnostics).Read(
                one,
                other
            ) ?? throw new RefusalException();
            ImmutableArray<string> letters = Automaton.InOrder(first.Letters.Concat(second.Letters));
            return (invocation.WithAlphabet(first, one, letters), invocation.WithAlphabet(second, other, letters));
        }

        /// <summary>Says what a pattern's classes have been taken to range over, where the user has not said.</summary>
        public void NoteAlphabet(params Language[] operands)
        {
            if (
                Array.Find(operands, one => one is Language.OfExpression { IsPattern: true, IsFixed: false }) is
                { } pattern
            )
            {
                ImmutableArray<string> letters = Automaton.InOrder(operands.SelectMany(operand => operand.Letters));
                invocation.Diagnostics.Note(
                    DiagnosticCode.Reading,
                    Location.Of(pattern.File.Path),
                    $"the alphabet is taken to be {StepLog.SetOf(letters)}; --alphabet gives another"
                );
            }
        }

        private Operand OperandOf(Argument<string> argument)
        {
            (SourceFile file, Notation notation) = invocation.Open(invocation.Get(argument)!);
            var options = new ReadingOptions
            {
                Style = invocation.Get(CommonOptions.Symbols),
                Alphabet = invocation.Get(CommonOptions.Alphabet) is { } text
                    ? AlphabetOption.AsMeant(Folded(text, notation))
                    : null,
            };
            return new Operand(file, notation, options);
        }

        /// <summary>
        /// The language over the letters of <c>--alphabet</c>. Without that, Σ ranges over those that occur.
        /// </summary>
        private Language WithAlphabet(Language language, Operand operand, ImmutableArray<string> occurring)
        {
            if (operand.Options.Alphabet is not { } letters)
            {
                LanguageReader.NoteAnyLetter(language, occurring, invocation.Diagnostics);
                return language;
            }

            // The dash of a-c is a letter if the operands need it, and need no b.
            string text = Folded(invocation.Get(CommonOptions.Alphabet)!, operand.Notation);
            ImmutableArray<string> literal = AlphabetOption.Literally(text);
            if (occurring.Except(letters).Any() && !occurring.Except(literal).Any())
            {
                return invocation.Over(language, literal);
            }

            if (!letters.SequenceEqual(literal) && text.AsSpan().ContainsAny('+', '|', ';'))
            {
                invocation.Diagnostics.Note(
                    DiagnosticCode.Reading,
                    Location.Of(language.File.Path),
                    $"the alphabet is read as {StepLog.SetOf(letters)}",
                    "To have a mark as a letter, put commas between the letters."
                );
            }

            return invocation.Over(language, letters);
        }

        private Language Over(Language language, ImmutableArray<string> letters) =>
            language is not Language.OfExpression { IsPattern: true }
            && language.Letters.Except(letters).FirstOrDefault() is { } missing
                ? throw invocation.Misuse($"{language.File.Path} uses {Wording.Quote(missing)}, which --alphabet lacks")
            : language is Language.OfExpression expression ? expression with { Alphabet = letters, IsFixed = true }
            : language.Over(letters);
    }

    /// <summary>The notation of what this tool prints, so that commands can be piped.</summary>
    private static Notation? Piped(string text) =>
        Declaration.Match(text) is { Success: true } found
            ? found.Groups["Pda"].Success
                ? Notation.Pda
                : Notation.Fa
            : text.Contains(" -> ", StringComparison.Ordinal) && !text.TrimEnd().EndsWith(';')
                ? Notation.Cfg
                : null;

    // To grep, ’ and ' are two characters.
    private static string Folded(string text, Notation notation) =>
        notation == Notation.Ere ? text : WordSplitter.Fold(text);
}
