using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// A line that is neither a move nor a declaration. The first line of a file may be a title. Any other is an error.
/// </summary>
/// <param name="line">The line.</param>
/// <param name="allLines">The lines of the file that are not blank.</param>
/// <param name="format">The format of the file.</param>
internal sealed partial class UnknownLine(SourceLine line, List<SourceLine> allLines, MachineFormat format)
{
    /// <summary>A title has at least one word of this length.</summary>
    private const int MinTitleWordLength = 4;

    private const string TitleAdvice = "For a title, put # before it.";

    /// <summary>Matches the wording of a declaration that the formats do not accept, such as <c>F = {q1}</c>.</summary>
    [GeneratedRegex(
        @"initia|start|d[ée]part|fina[lu]|termina[lu]|accept|pile|stack|alphabet|^\W*[FITΣ] ?[=:]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherDeclaration { get; }

    private bool IsFirst => line == allLines[0];

    /// <summary>
    /// Reports the line as a title. A title such as <c>F = {q1}</c> or <c>q0 letter q1</c> gets a warning, because it
    /// may be meant as a declaration or a move.
    /// </summary>
    /// <exception cref="SyntaxException">The line cannot be a title.</exception>
    public void SkipAsTitleOrThrow(List<Doubt> doubts, DiagnosticBag diagnostics)
    {
        bool hasArrow = line.Arrow is not null;
        string? adviceOnEquation = hasArrow ? null : Equations.AdviceOn(line, format.HasStack);
        if (adviceOnEquation is not null)
        {
            doubts.Add(DoubtEquationOrThrow(adviceOnEquation));
            return;
        }

        string[] keywords = format.Keywords();
        string firstWord = line.Pieces[0].Text.TrimEnd(':').ToLowerInvariant();
        string suggestion = hasArrow ? "" : Spelling.DidYouMean(firstWord, keywords);
        string[] advice =
        [
            $"A move reads: {format.MoveExample}",
            $"A declaration starts with {Wording.List(keywords, "or")}.",
        ];
        bool hasProse = line.Pieces.Exists(piece => piece.Text.Length >= MinTitleWordLength) || line.HasDroppedText;
        bool isTitle = IsFirst && !hasArrow && suggestion == "" && hasProse;
        if (!isTitle)
        {
            string message = $"this line is neither a move nor a declaration{suggestion}";
            throw new SyntaxException(line.Location, message, [.. advice]);
        }

        if (MayBeMoveOrDeclaration())
        {
            doubts.Add(new Doubt(Piece.At(line.Location), "a title", [.. advice, TitleAdvice]));
        }
        else
        {
            TitleNote.Report(line.Location, diagnostics);
        }
    }

    /// <summary>
    /// A first line such as <c>δ(q0, a) = q1</c> is read as a title, but is probably meant as a move.
    /// </summary>
    private Doubt DoubtEquationOrThrow(string advice)
    {
        if (!IsFirst)
        {
            throw new SyntaxException(line.Location, "a move is not written as an equation", advice);
        }

        const string Reading = "a title, as a move is not written as an equation";
        return new Doubt(Piece.At(line.Location), Reading, advice, TitleAdvice);
    }

    /// <summary>Whether the line looks like a declaration in other words, or like a move without its arrow.</summary>
    private bool MayBeMoveOrDeclaration()
    {
        IEnumerable<Piece> piecesOfMoves = allLines
            .Where(move => move.Arrow is not null)
            .SelectMany(move => move.Pieces);
        HashSet<string> names = [.. Piece.TextsOf(piecesOfMoves).SelectMany(Vocabulary.WordsOf)];
        string text = line.Location.Text;
        string[] words = Vocabulary.WordsOf(text);
        bool endsInName = words.Length >= 2 && names.Contains(words[^1]);
        bool looksLikeMove = endsInName && words.Length >= 3 && names.Contains(words[0]);
        bool looksLikeList = endsInName && (words.Length <= 3 || text.AsSpan().ContainsAny(':', '='));
        return looksLikeMove || (looksLikeList && OtherDeclaration.IsMatch(text)) || text.TrimStart() is ['Σ', ..];
    }
}
