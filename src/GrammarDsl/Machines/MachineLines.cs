using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>A line of a .fa or .pda file.</summary>
/// <param name="Location">Where it is.</param>
/// <param name="Keyword">The keyword of a declaration, or <see cref="Move"/>.</param>
/// <param name="Left">What a declaration lists, or what stands before a move's arrow.</param>
/// <param name="Right">What stands after the arrow.</param>
internal sealed record MachineLine(Location Location, string Keyword, List<Piece> Left, List<Piece>? Right)
{
    public const string Move = "";
}

/// <summary>Cuts a .fa or .pda file into declarations and moves.</summary>
internal static partial class MachineLines
{
    [GeneratedRegex(@"^\\([tnr]|u[0-9A-F]{4}|U[0-9A-F]{8})$")]
    private static partial Regex Escape { get; }

    /// <summary>The wording of a declaration that the formats do not have, such as <c>F = {q1}</c>.</summary>
    [GeneratedRegex(
        @"initia|start|d[ée]part|fina[lu]|termina[lu]|accept|pile|stack|alphabet|^\W*[FITΣ] ?[=:]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherDeclaration { get; }

    /// <exception cref="SyntaxException">A line is neither a move nor one of the keywords.</exception>
    public static IEnumerable<MachineLine> Read(
        SourceFile file,
        string[] keywords,
        string moveForm,
        List<Doubt> doubts,
        DiagnosticBag diagnostics
    )
    {
        List<SourceLine> lines = [.. file.Lines().Select(line => new SourceLine(line))];
        HashSet<string> commentStyles = new CommentLines(lines).Drop();
        Arrows.FindUnusual(lines, line => Declarations.KeywordOf(line) is not null);
        Arrows.SettleLonger(lines, doubts);
        bool hasStack = keywords.Contains("stack");
        new HashSigns(lines).SettleInAutomaton(Declarations.KeywordOf, hasStack);
        new TrailingComments(lines, commentStyles, doubts).Drop(inAutomaton: true);
        lines.RemoveAll(line => line.Pieces.Count == 0 && line.UnclosedQuote is null);
        var declarations = new Declarations(lines, doubts);
        foreach (SourceLine line in lines)
        {
            int arrow = line.Pieces.FindIndex(piece => piece.Kind == PieceKind.Arrow);
            if (line.UnclosedQuote is { } quote)
            {
                throw LineScanner.UnclosedQuote(quote);
            }

            if (arrow > 0 && line.Pieces.FindLastIndex(piece => piece.Kind == PieceKind.Arrow) == arrow)
            {
                yield return MoveOf(line, arrow);
                continue;
            }

            if (Declarations.KeywordOf(line) is { } keyword && keywords.Contains(keyword))
            {
                yield return new MachineLine(
                    line.Location,
                    keyword,
                    Names(WithoutSemicolon(declarations.ArgumentsOf(line))),
                    null
                );
                continue;
            }

            string word = line.Pieces[0].Text.TrimEnd(':').ToLowerInvariant();
            string suggestion = arrow < 0 ? Spelling.DidYouMean(word, keywords) : "";
            string[] forms =
            [
                $"A move reads: {moveForm}",
                $"A declaration starts with {Wording.List(keywords, "or")}.",
            ];
            string? rewriting = arrow < 0 ? Equations.AdviceOn(line, hasStack) : null;
            if (rewriting is not null && line != lines[0])
            {
                throw new SyntaxException(line.Location, "a move is not written as an equation", rewriting);
            }

            if (rewriting is not null)
            {
                const string Reading = "a title, as a move is not written as an equation";
                doubts.Add(new Doubt(Doubt.TextAt(line.Location), Reading, rewriting, "For a title, put # before it."));
                continue;
            }

            bool hasLongWord = line.Pieces.Exists(piece => piece.Text.Length > 3) || line.HasDroppedText;
            if (line != lines[0] || arrow >= 0 || suggestion != "" || !hasLongWord)
            {
                throw new SyntaxException(
                    line.Location,
                    $"this line is neither a move nor a declaration{suggestion}",
                    [.. forms]
                );
            }

            if (MayBeContent(line, lines))
            {
                doubts.Add(
                    new Doubt(Doubt.TextAt(line.Location), "a title", [.. forms, "For a title, put # before it."])
                );
            }
            else
            {
                Titles.NoteTitle(line.Location, diagnostics);
            }
        }
    }

    /// <summary>
    /// Whether a first line looks like a declaration in other words, or like a move without its arrow.
    /// </summary>
    private static bool MayBeContent(SourceLine title, List<SourceLine> lines)
    {
        var vocabulary = new HashSet<string>(
            lines
                .Where(line => line.Arrow is not null)
                .SelectMany(line => line.Pieces)
                .Select(piece => piece.Text)
                .Distinct()
                .SelectMany(Vocabulary.WordsOf)
        );
        string text = title.Location.Text;
        string[] words = Vocabulary.WordsOf(text);
        bool isMove = words.Length >= 3 && vocabulary.Contains(words[0]) && vocabulary.Contains(words[^1]);
        bool listsNames =
            words.Length >= 2
            && vocabulary.Contains(words[^1])
            && (words.Length <= 3 || text.AsSpan().ContainsAny(':', '='));
        return isMove || (listsNames && OtherDeclaration.IsMatch(text)) || text.TrimStart() is ['Σ', ..];
    }

    private static MachineLine MoveOf(SourceLine line, int arrow)
    {
        List<Piece> left = line.Pieces[..arrow];
        List<Piece> right = line.Pieces[(arrow + 1)..];
        if (line.IsPlain)
        {
            return new MachineLine(line.Location, MachineLine.Move, left, right);
        }

        DropShaft(left, line.Pieces[arrow]);
        return new MachineLine(
            line.Location,
            MachineLine.Move,
            Names(left),
            Names(right is [{ Text: ";" }] ? right : WithoutSemicolon(right))
        );
    }

    /// <summary>A label may stand inside its arrow, as in <c>0 -a-> 1</c> and <c>0 -- a --> 1</c>.</summary>
    private static void DropShaft(List<Piece> left, Piece arrow)
    {
        if (left is not [_, { IsWord: true } label, ..])
        {
            return;
        }

        string rest = label.Text.TrimStart('-', '–', '—');
        int dashes = label.Text.Length - rest.Length;
        bool isLongArrow = arrow.Text.Length > "->".Length;
        if (rest == "" && dashes > 1 && left.Count > 2 && isLongArrow)
        {
            left.RemoveAt(1);
        }
        else if (dashes > 0 && rest is [not ',', ..] && left[^1].Touches(arrow))
        {
            left[1] = label.Part(dashes, rest.Length);
        }
    }

    private static List<Piece> WithoutSemicolon(List<Piece> pieces)
    {
        if (pieces is not [.., { IsWord: true, Text: [.., ';'] } last])
        {
            return pieces;
        }

        return last.Text == ";" ? pieces[..^1] : [.. pieces[..^1], last.Part(0, last.Text.Length - 1)];
    }

    /// <summary>A name keeps its angle brackets, and an escape in quotes is its character.</summary>
    private static List<Piece> Names(List<Piece> pieces)
    {
        return pieces.ConvertAll(piece =>
            piece.Kind switch
            {
                PieceKind.Angled => piece with { Text = piece.Location.Text },
                PieceKind.Quoted when Escape.IsMatch(piece.Text) => piece with
                {
                    Text = PgLiteral.Read(piece.Location, new DiagnosticBag())?.Text ?? piece.Text,
                },
                _ => piece,
            }
        );
    }
}
