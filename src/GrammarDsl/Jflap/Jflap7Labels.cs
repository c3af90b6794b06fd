using System.Xml.Linq;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Reads the labels and the sides of rules in JFLAP 4 to 7. In them, each character is a symbol.</summary>
internal sealed class Jflap7Labels(JflapDocument document, DiagnosticBag diagnostics)
{
    private const string RangeAdvice = "A range is a whole label, such as [0-9]. Give each its own transition.";

    private readonly bool _predatesRanges = document.PredatesRanges;

    public static ImmutableArray<string> SymbolsOf(XElement? label) =>
        [.. WordSplitter.Fold(label?.Value ?? "").EnumerateRunes().Select(rune => rune.ToString())];

    public static bool LooksLikeList(ImmutableArray<string> symbols) =>
        symbols.Skip(1).SkipLast(1).Any(symbol => symbol is "," or "|");

    /// <summary>The string in a label, with a warning if it looks like something else.</summary>
    public ImmutableArray<string> ReadString(XElement? label)
    {
        ImmutableArray<string> symbols = SymbolsOf(label);
        if (label is null)
        {
            return symbols;
        }

        if (symbols.Any(symbol => symbol is "λ" or "ε"))
        {
            Warn(
                label,
                "λ or ε is typed here, and JFLAP reads it as a letter; for the empty word, leave the label empty"
            );
        }
        else if (symbols is ["[", _, "-", _, "]"])
        {
            Warn(
                label,
                "this label looks like a range, but is read as a string of five characters",
                "JFLAP has ranges only in finite automata."
            );
        }
        else if (label.Name == "read" && LooksLikeList(symbols))
        {
            Warn(
                label,
                "this label looks like a list, but JFLAP reads it as one string; give each letter a transition "
                    + "of its own"
            );
        }

        return symbols;
    }

    /// <summary>
    /// The strings that a finite automaton's label stands for. JFLAP 7.1 takes any label with a '[' for a range, from
    /// the first character after that bracket to the third, and ignores the others.
    /// </summary>
    public IEnumerable<ImmutableArray<string>> ReadFinite(XElement? label)
    {
        int bracket = label?.Value.IndexOf('[') ?? -1;
        if (label is null || bracket < 0)
        {
            return [ReadString(label)];
        }

        string text = label.Value;
        bool isWellFormed = text is ['[', _, '-', _, ']'];
        if (!isWellFormed && (_predatesRanges || bracket + 3 >= text.Length))
        {
            if (!_predatesRanges)
            {
                Warn(label, "this '[' is read as a letter; JFLAP 7.1 fails on it", "It takes that letter as [[-[].");
            }
            else if (text.IndexOf(']', bracket) > bracket + 2)
            {
                Warn(label, "this label is read as one string, as it is before JFLAP 7.1", RangeAdvice);
            }

            return [SymbolsOf(label)];
        }

        char first = text[bracket + 1];
        char last = text[bracket + 3];
        string range = $"from {Wording.Quote($"{first}")} to {Wording.Quote($"{last}")}";
        if (first > last)
        {
            Warn(label, $"this label reads nothing: JFLAP 7.1 takes it for a range {range}, backwards", RangeAdvice);
        }
        else if (!isWellFormed)
        {
            Warn(label, $"this label is read as the range {range} and no more, as in JFLAP 7.1", RangeAdvice);
        }

        return Enumerable
            .Range(first, Math.Max(last - first + 1, 0))
            .Where(letter => !char.IsSurrogate((char)letter))
            .Select(letter => ImmutableArray.Create(WordSplitter.Fold($"{(char)letter}")));
    }

    private void Warn(XElement label, string message, string? advice = null) =>
        diagnostics.Warning(DiagnosticCode.Reading, document.Locate(label), message, advice);
}
