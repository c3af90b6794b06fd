using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// The formats do not accept a move as an equation, such as <c>δ(q0, 0) = {q0, q1}</c>. This class recognizes such a
/// line, and says how to write it with an arrow.
/// </summary>
internal static partial class Equations
{
    /// <summary>Nobody types a longer equation.</summary>
    private const int MaxLineLength = 300;

    [GeneratedRegex(@"^[^\s(]* ?\((?<arguments>[^=]+)\) ?:?= ?(?<value>.*?)[ ,;.]*$")]
    private static partial Regex Equation { get; }

    [GeneratedRegex(@"\((?<state>[^,()]+),(?<pushed>[^()]*)\)")]
    private static partial Regex StateAndPushed { get; }

    /// <summary>Returns null if the line is not an equation of a transition function.</summary>
    public static string? AdviceOn(SourceLine line, bool hasStack)
    {
        if (line.Pieces.Count == 0 || line.Location.Span.Length > MaxLineLength)
        {
            return null;
        }

        Location location = Piece.LocationOf(line.Pieces);
        Match equation = Equation.Match(location.Text);

        // The arguments are a state, a letter, and the top of the stack if there is one.
        string[] arguments = ItemsOf(equation.Groups["arguments"].Value, location);
        if (arguments.Length != (hasStack ? 3 : 2))
        {
            return null;
        }

        string state = arguments[0];
        string letter = arguments[1];
        string value = equation.Groups["value"].Value;
        bool areStatesNamedBySets = state.StartsWith('{');
        string targets = !areStatesNamedBySets && value is ['{', .., '}'] ? value[1..^1].Trim() : value;
        if (targets is "" or "∅" or "Ø")
        {
            return "Where there is no move, write no line.";
        }

        return hasStack
            ? AdviceOnPushdownMoves($"{state} {letter}, {arguments[2]}", targets)
            : $"Write it with an arrow: {state} {letter} -> {string.Join(' ', ItemsOf(targets, location))}";
    }

    private static string AdviceOnPushdownMoves(string leftSide, string targets)
    {
        MatchCollection pairs = StateAndPushed.Matches(targets);
        string firstTarget =
            pairs.Count == 0
                ? targets
                : $"{pairs[0].Groups["state"].Value.Trim()}, {pairs[0].Groups["pushed"].Value.Trim()}";
        return pairs.Count > 1
            ? $"Write a line for each choice, with an arrow. The first is: {leftSide} -> {firstTarget}"
            : $"Write it with an arrow: {leftSide} -> {firstTarget}";
    }

    private static string[] ItemsOf(string list, Location location) =>
        [.. CommaLists.Items([new Piece(PieceKind.Word, list, location)]).Select(item => item.Text.Trim())];
}
