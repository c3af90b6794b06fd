using System.Xml.Linq;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>
/// Reads the labels of transitions and the sides of productions in JFLAP 4 to 7. Each character is one symbol, and a
/// missing or empty element is the empty word.
/// </summary>
internal sealed class Jflap7Labels(JflapDocument document, DiagnosticBag diagnostics)
{
    private const string RangeAdvice = "A range is a whole label, such as [0-9]. Give each its own transition.";

    // In a range such as [0-9], these are the offsets of the two bounds from the opening bracket.
    private const int FirstBoundOffset = 1;
    private const int LastBoundOffset = 3;

    private readonly bool _predatesRanges = document.PredatesRanges;

    public static ImmutableArray<string> SymbolsOf(XElement? label) =>
        [.. WordSplitter.Fold(label?.Value ?? "").EnumerateRunes().Select(rune => rune.ToString())];

    /// <summary>Returns whether a label has a comma or a bar between other symbols, as in <c>a,b</c>.</summary>
    public static bool LooksLikeList(ImmutableArray<string> symbols) =>
        symbols.Skip(1).SkipLast(1).Any(symbol => symbol is "," or "|");

    public static bool LooksLikeRange(ImmutableArray<string> symbols) => symbols is ["[", _, "-", _, "]"];

    /// <summary>Returns the symbols of a label, with a warning if the author probably meant something else.</summary>
    public ImmutableArray<string> ReadString(XElement? label)
    {
        if (label is null)
        {
            return [];
        }

        ImmutableArray<string> symbols = SymbolsOf(label);
        if (symbols.Any(symbol => symbol is "λ" or "ε"))
        {
            Warn(
                label,
                "λ or ε is typed here, and JFLAP reads it as a letter; for the empty word, leave the label empty"
            );
        }
        else if (LooksLikeRange(symbols))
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
    /// Returns the strings that a label of a finite automaton stands for. JFLAP 7.1 takes every label that contains a
    /// '[' for a range, from the first character after that bracket to the third. It ignores the other characters, so
    /// <c>x[a-c]y</c> reads a, b or c.
    /// </summary>
    public List<ImmutableArray<string>> ReadStringOrRange(XElement? label)
    {
        if (label is null || !label.Value.Contains('['))
        {
            return [ReadString(label)];
        }

        string text = label.Value;
        int bracket = text.IndexOf('[');
        bool isWellFormed = text is ['[', _, '-', _, ']'];

        // Before 7.1, a label is always a string. A well-formed range is still read as one here.
        if (_predatesRanges && !isWellFormed)
        {
            if (text.IndexOf(']', bracket) >= bracket + LastBoundOffset)
            {
                Warn(label, "this label is read as one string, as it is before JFLAP 7.1", RangeAdvice);
            }

            return [SymbolsOf(label)];
        }

        if (bracket + LastBoundOffset >= text.Length)
        {
            Warn(label, "this '[' is read as a letter; JFLAP 7.1 fails on it", "It takes that letter as [[-[].");
            return [SymbolsOf(label)];
        }

        return ReadRange(label, text[bracket + FirstBoundOffset], text[bracket + LastBoundOffset], isWellFormed);
    }

    private List<ImmutableArray<string>> ReadRange(XElement label, char first, char last, bool isWellFormed)
    {
        string range = $"from {Wording.Quote(first.ToString())} to {Wording.Quote(last.ToString())}";
        if (first > last)
        {
            Warn(label, $"this label reads nothing: JFLAP 7.1 takes it for a range {range}, backwards", RangeAdvice);
        }
        else if (!isWellFormed)
        {
            Warn(label, $"this label is read as the range {range} and no more, as in JFLAP 7.1", RangeAdvice);
        }

        List<ImmutableArray<string>> strings = [];
        for (int code = first; code <= last; code++)
        {
            char letter = (char)code;
            if (!char.IsSurrogate(letter))
            {
                strings.Add([WordSplitter.Fold(letter.ToString())]);
            }
        }

        return strings;
    }

    private void Warn(XElement label, string message, string? advice = null) =>
        diagnostics.Warning(DiagnosticCode.Reading, document.Locate(label), message, advice);
}
