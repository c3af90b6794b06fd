using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Keeps the meaning of the .pda files that release 0.1.0 wrote. That release wrote names such as <c>=</c>,
/// <c>state</c>, <c>or</c> and <c>{q}</c> without quotes. In a file that it may have written, the <c>=</c> of
/// <c>initial = p</c> is therefore read as a name, with a warning, and not as a part of the declaration's opening.
/// </summary>
internal static partial class FirstReleaseFiles
{
    [GeneratedRegex(@"\Ainitial .+\n(final .+\n)?(stack .+\n)?accept (final|empty|both)\r?(\n|\z)")]
    private static partial Regex Header { get; }

    /// <summary>Whether a file starts with the declarations that the release wrote, in the same order.</summary>
    public static bool HasHeader(SourceFile file) => Header.IsMatch(file.Text);

    /// <summary>
    /// Whether the release could have written a name so. It quoted punctuation and unmatched brackets.
    /// </summary>
    public static bool CouldHaveWritten(Piece name)
    {
        if (!name.IsWord || name.Text == "=")
        {
            return true;
        }

        return !name.Text.AsSpan().ContainsAny(':', ',', '=') && Brackets.AreBalanced(name.Text);
    }

    /// <summary>Returns the arguments of a declaration, with each doubtful one as if it were in quotes.</summary>
    /// <param name="arguments">The pieces after the keyword.</param>
    /// <param name="namesInMoves">The names that the moves use. They raise no doubt.</param>
    /// <param name="doubts">Receives the doubts.</param>
    public static List<Piece> KeepAsNames(List<Piece> arguments, HashSet<string> namesInMoves, List<Doubt> doubts)
    {
        List<Piece> names = [];
        for (int index = 0; index < arguments.Count; index++)
        {
            Piece piece = arguments[index];
            string? advice = piece.IsWord ? AdviceOn(arguments, index) : null;
            if (advice is null)
            {
                names.Add(piece);
                continue;
            }

            if (!namesInMoves.Contains(piece.Text))
            {
                doubts.Add(Doubt.OfSymbol(piece, "a name", advice));
            }

            names.Add(piece with { Kind = PieceKind.Quoted });
        }

        return names;
    }

    /// <summary>Says how to write the other reading of an argument. Null if it can only be a name.</summary>
    private static string? AdviceOn(List<Piece> arguments, int index)
    {
        string text = arguments[index].Text;
        if (text is ['{', .., '}'])
        {
            return "For a set, remove the braces.";
        }

        bool isLast = index + 1 == arguments.Count;
        bool mayBeOpening = index == 0 && (text == "=" || MachineNames.IsFiller(text));
        bool mayBeConnective = index > 0 && MachineNames.IsConnective(text);
        return (mayBeOpening || mayBeConnective) && !isLast ? "If it is no name, remove it." : null;
    }
}
