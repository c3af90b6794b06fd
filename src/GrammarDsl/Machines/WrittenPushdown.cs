using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Release 0.1.0 wrote names such as <c>=</c>, <c>state</c>, <c>or</c> and <c>{q}</c> without quotes. In a file that it
/// may have written, they must stay names, so they are doubted and not read as the wording of a declaration.
/// </summary>
internal static partial class WrittenPushdown
{
    [GeneratedRegex(@"\Ainitial .+\n(final .+\n)?(stack .+\n)?accept (final|empty|both)\r?(\n|\z)")]
    private static partial Regex Header { get; }

    /// <summary>Whether a file starts with the declarations that the writer gives, in its order.</summary>
    public static bool HasHeader(SourceFile file) => Header.IsMatch(file.Text);

    /// <summary>Whether the writer could give this name. It quotes punctuation and unmatched brackets.</summary>
    public static bool IsWritable(Piece name)
    {
        if (!name.IsWord || name.Text == "=")
        {
            return true;
        }

        return !name.Text.AsSpan().ContainsAny(':', ',', '=') && MachineNames.Depth(name.Text) == 0;
    }

    /// <summary>The arguments of a declaration, with each doubtful one as if it were in quotes.</summary>
    /// <param name="arguments">What follows the keyword.</param>
    /// <param name="used">The names that the moves have, which are in no doubt.</param>
    /// <param name="doubts">Where the doubts go.</param>
    public static List<Piece> AsNames(List<Piece> arguments, HashSet<string> used, List<Doubt> doubts)
    {
        List<Piece> names = [];
        foreach ((int at, Piece piece) in arguments.Index())
        {
            string? advice = piece.IsWord ? AdviceOn(arguments, at) : null;
            if (advice is null)
            {
                names.Add(piece);
                continue;
            }

            if (!used.Contains(piece.Text))
            {
                doubts.Add(Doubt.OfSymbol(piece, "a name", advice));
            }

            names.Add(piece with { Kind = PieceKind.Quoted });
        }

        return names;
    }

    private static string? AdviceOn(List<Piece> arguments, int at)
    {
        string text = arguments[at].Text;
        if (text is ['{', .., '}'])
        {
            return "For a set, remove the braces.";
        }

        bool isLast = at + 1 == arguments.Count;
        bool isWording = at == 0 && (text == "=" || Declarations.IsFiller(text));
        bool isSeparator = at > 0 && StateLists.IsConnective(text);
        return (isWording || isSeparator) && !isLast ? "If it is no name, remove it." : null;
    }
}
