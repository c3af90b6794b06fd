using Parsergen.Generators.CSharp.Source;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Generators.CSharp;

/// <summary>A lexer's table as array literals.</summary>
internal sealed class LexerTableView(LexerTable table)
{
    public bool HasWords => table.Words is not null;

    public bool HasModeNames => table.ModeNames.Count > 0;

    /// <summary>
    /// For each lexer rule, a C# expression for the text that its <c>%until</c> waits for. The array is empty if no
    /// rule has <c>%until</c>.
    /// </summary>
    public string[] Closers => [.. table.Closers.Select(FormatCloser)];

    /// <summary>Each name of a <c>%skip</c> line, with the kind of its trivia.</summary>
    public IEnumerable<(string Name, int Kind)> Trivia =>
        table.TriviaNames.Zip(table.Dfa.TriviaKinds).Where(rule => rule.First is not null).Distinct()!;

    public ArrayView[] Arrays => [.. AutomatonArrays(), .. RuleArrays(), .. OptionalArrays()];

    private static string FormatCloser(Closer? closer)
    {
        if (closer is null)
        {
            return "null";
        }

        (string before, string after, int lead, int trail) = closer.Parts;
        return $"new(before: {CSharpText.String(before)}, after: {CSharpText.String(after)}, "
            + $"lead: {CSharpText.Number(lead)}, trail: {CSharpText.Number(trail)})";
    }

    private ArrayView[] AutomatonArrays() =>
        [
            ArrayView.Numbers(
                "RangeStarts",
                table.Dfa.RangeStarts,
                "The first code point of each range of code points."
            ),
            ArrayView.Numbers(
                "RangeClasses",
                table.Dfa.RangeClasses,
                "The class of each range. The lexer treats all code points of one class alike."
            ),
            .. ArrayView.Packed("Move", table.Dfa.Moves, "state", "class", "the next state, or -1 if there is no move"),
            ArrayView.Numbers("ModeStarts", table.Dfa.ModeStarts, "The start state of each mode."),
            ArrayView.Numbers("Accepts", table.Dfa.Accepts, "The lexer rule that each state accepts, or -1 for none."),
        ];

    private ArrayView[] RuleArrays() =>
        [
            ArrayView.Numbers(
                "Terminals",
                table.Dfa.Outputs,
                "The terminal of each lexer rule. -1 skips the text, and -2 keeps it as the start of the next token."
            ),
            ArrayView.Numbers(
                "ModeChanges",
                table.Dfa.ModeChanges,
                "The mode that each lexer rule pushes. -1 keeps the current mode, and -2 pops it."
            ),
            ArrayView.NullableStrings("Names", table.Dfa.Names, "The name of each lexer rule, or null for a literal."),
            ArrayView.NullableStrings("TriviaNames", table.TriviaNames, "The name of each lexer rule that skips text."),
        ];

    private IEnumerable<ArrayView> OptionalArrays()
    {
        if (HasModeNames)
        {
            yield return ArrayView.Strings("ModeNames", table.ModeNames, "What messages call each mode.");
        }

        if (table.Words is { } words)
        {
            yield return ArrayView.Strings("Words", words.Texts, "The words that stand for tokens with no pattern.");
            yield return ArrayView.Numbers("WordTerminals", words.Terminals, "The terminal of each of those words.");
        }
    }
}
