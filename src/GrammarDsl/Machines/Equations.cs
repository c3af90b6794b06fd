using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Says how to write a move that is given as an equation, such as <c>δ(q0, 0) = {q0, q1}</c>.</summary>
internal static partial class Equations
{
    /// <summary>A longer line is no typed equation.</summary>
    private const int LongestLine = 300;

    [GeneratedRegex(@"^[^\s(]* ?\((?<arguments>[^=]+)\) ?:?= ?(?<value>.*?)[ ,;.]*$")]
    private static partial Regex Equation { get; }

    [GeneratedRegex(@"\((?<state>[^,()]+),(?<pushed>[^()]*)\)")]
    private static partial Regex StateAndPushed { get; }

    /// <summary>Null if the line is no equation of a transition function.</summary>
    public static string? AdviceOn(SourceLine line, bool hasStack)
    {
        if (line.Pieces.Count == 0 || line.Location.Span.Length > LongestLine)
        {
            return null;
        }

        Location code = line.Pieces[0].Location.Through(line.Pieces[^1].Location);
        Match equation = Equation.Match(code.Text);
        string[] arguments = Items(equation.Groups["arguments"].Value, code);
        if (arguments.Length != (hasStack ? 3 : 2))
        {
            return null;
        }

        string value = equation.Groups["value"].Value;
        bool isSetName = arguments[0].StartsWith('{');
        string members = !isSetName && value is ['{', .., '}'] ? value[1..^1].Trim() : value;
        if (members is "" or "∅" or "Ø")
        {
            return "Where there is no move, write no line.";
        }

        if (!hasStack)
        {
            return $"Write it with an arrow: {arguments[0]} {arguments[1]} -> {string.Join(' ', Items(members, code))}";
        }

        string[] moves =
        [
            .. StateAndPushed
                .Matches(members)
                .Select(pair => $"{pair.Groups["state"].Value.Trim()}, {pair.Groups["pushed"].Value.Trim()}")
                .DefaultIfEmpty(members)
                .Select(target => $"{arguments[0]} {arguments[1]}, {arguments[2]} -> {target}"),
        ];
        return moves.Length == 1
            ? $"Write it with an arrow: {moves[0]}"
            : $"Write a line for each choice, with an arrow. The first is: {moves[0]}";
    }

    private static string[] Items(string list, Location place) =>
        [.. MachineNames.Items([new Piece(PieceKind.Word, list, place)]).Select(item => item.Text.Trim())];
}
