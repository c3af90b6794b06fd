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

/// <summary>Loads the languages that a command works on. An operand with errors ends the command.</summary>
internal static partial class Operands
{
    [GeneratedRegex(@"^(?<Pda>accept )|^initial ", RegexOptions.Multiline | RegexOptions.RightToLeft)]
    private static partial Regex AutomatonDeclaration { get; }

    extension(Invocation invocation)
    {
        /// <summary>The text of a file, or of an expression that is the operand itself.</summary>
        public (SourceFile File, Notation Notation) Open(string operand)
        {
            Notation? inlineNotation = InlineNotationOf(operand);
            SourceFile file = inlineNotation is { } inline
                ? InlineSource(operand, inline)
                : invocation.ReadFile(operand);
            invocation.Subject = Location.Of(file.Path);
            Notation? notation = inlineNotation
                ?? invocation.Get(CommonOptions.From)
                ?? LanguageReader.NotationOf(operand);
            if (notation is null && operand == "-")
            {
                notation = NotationOfPipedText(file.Text);
            }

            if (notation is null)
            {
                throw new RefusalException(
                    DiagnosticCode.Usage,
                    invocation.Subject,
                    "the name does not tell the notation",
                    $"End it in {Wording.List([.. LanguageReader.Extensions], "or")}, or give --from."
                );
            }

            return (file, notation.Value);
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

        /// <summary>The two operands of a command, which are read with the same conventions.</summary>
        public (Language First, Language Second) LoadPair()
        {
            Operand firstOperand = invocation.OperandOf(CommonOptions.Language);
            Operand secondOperand = invocation.OperandOf(CommonOptions.Other);
            (Language first, Language second) = new OperandPair(invocation.FiniteLimits, invocation.Diagnostics).Read(
                firstOperand,
                secondOperand
            ) ?? throw new RefusalException();
            ImmutableArray<string> letters = Automaton.InOrder(first.Letters.Concat(second.Letters));
            return (
                invocation.WithAlphabet(first, firstOperand, letters),
                invocation.WithAlphabet(second, secondOperand, letters)
            );
        }

        /// <summary>
        /// Tells the user which alphabet a pattern's classes range over, if <c>--alphabet</c> is not given.
        /// </summary>
        public void NoteAlphabet(params Language[] operands)
        {
            if (
                Array.Find(operands, operand => operand is Language.OfExpression { IsPattern: true, IsFixed: false }) is
                { } pattern
            )
            {
                ImmutableArray<string> letters = Automaton.InOrder(operands.SelectMany(operand => operand.Letters));
                invocation.Diagnostics.Note(
                    DiagnosticCode.Reading,
                    Location.Of(pattern.File.Path),
                    $"the alphabet is taken to be {StepText.FormatSet(letters)}; --alphabet gives another"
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

            // In "a-c", the dash is a letter and not a range if only that reading covers the letters of the operands.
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
                    $"the alphabet is read as {StepText.FormatSet(letters)}",
                    "To have a mark as a letter, put commas between the letters."
                );
            }

            return invocation.Over(language, letters);
        }

        /// <summary>
        /// The language over an alphabet, which must have all its letters. A pattern simply does not match others.
        /// </summary>
        private Language Over(Language language, ImmutableArray<string> letters)
        {
            bool isPattern = language is Language.OfExpression { IsPattern: true };
            if (!isPattern && language.Letters.Except(letters).FirstOrDefault() is { } missing)
            {
                throw invocation.Misuse($"{language.File.Path} uses {Wording.Quote(missing)}, which --alphabet lacks");
            }

            return language is Language.OfExpression expression
                ? expression with
                {
                    Alphabet = letters,
                    IsFixed = true,
                }
                : language.Over(letters);
        }
    }

    /// <summary>
    /// The notation of an operand that starts with <c>re:</c> or <c>ere:</c>; null for the name of a file.
    /// </summary>
    private static Notation? InlineNotationOf(string operand)
    {
        if (operand.StartsWith("re:", StringComparison.Ordinal))
        {
            return Notation.Re;
        }

        return operand.StartsWith("ere:", StringComparison.Ordinal) ? Notation.Ere : null;
    }

    private static SourceFile InlineSource(string operand, Notation notation)
    {
        string[] prefixAndText = operand.Split(':', 2);
        return new SourceFile(prefixAndText[0], Folded(prefixAndText[1], notation));
    }

    /// <summary>
    /// Recognises the notations that this tool prints, so that one command can be piped into another.
    /// </summary>
    private static Notation? NotationOfPipedText(string text)
    {
        Match declaration = AutomatonDeclaration.Match(text);
        if (declaration.Success)
        {
            return declaration.Groups["Pda"].Success ? Notation.Pda : Notation.Fa;
        }

        bool isCourseGrammar = text.Contains(" -> ", StringComparison.Ordinal) && !text.TrimEnd().EndsWith(';');
        return isCourseGrammar ? Notation.Cfg : null;
    }

    /// <summary>
    /// Replaces look-alike characters, such as ’ for ', except in a pattern, because grep tells them apart.
    /// </summary>
    private static string Folded(string text, Notation notation) =>
        notation == Notation.Ere ? text : WordSplitter.Fold(text);
}
