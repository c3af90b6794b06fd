using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>The lines of a grammar that are no rules: titles, and sentences that name the start symbol.</summary>
internal sealed partial class Titles(List<Production> productions, List<Doubt> doubts, DiagnosticBag diagnostics)
{
    private const string StartWords =
        @"axiome?|start(ing)?([ _-]?(symbol|variable|non-?terminal|rule))?|(initial|goal|root|sentence) (symbol|variable)"
        + @"|(symbole|variable|non[- ]terminal) (de d[ée]part|initiale?|de d[ée]but)|d[ée]part|racine|root|initial";

    private readonly HashSet<string> _heads =
    [
        .. productions.SelectMany(rule => rule.Left).Select(piece => piece.Text),
    ];
    private readonly HashSet<string> _used =
    [
        .. productions.SelectMany(rule => rule.Right).Select(piece => piece.Text),
    ];

    /// <summary>The words of a line such as <c>Axiome : P</c> or <c>The start symbol is S.</c></summary>
    [GeneratedRegex(
        $@"^((avec|with|où|where) )?(l' ?|le |la |the )?({StartWords})( ?(:=|[:=]) ?| is | est | )(?<name>[^:=]+?) ?[.;,]?$"
            + $@"|^((avec|with|où|where) )?(?<name>\S+) (est (l' ?|le |la )|is the |: )({StartWords}) ?[.;,]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StartSentence { get; }

    /// <summary>A word for the start symbol, or the tuple that defines a grammar.</summary>
    [GeneratedRegex(
        @"axiom|start|initial|d[ée]part|racine|root|= ?[(<⟨].*,",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SpeaksOfStart { get; }

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Set { get; }

    private Vocabulary Symbols => field ??= new Vocabulary(productions.SelectMany(production => production.Pieces));

    /// <summary>The name that a line gives as the start symbol, if it has the form of such a line.</summary>
    public static Piece? StartNamedBy(SourceLine line)
    {
        if (line.Arrow is not null || line.Pieces.Exists(piece => piece.Kind == PieceKind.Bar))
        {
            return null;
        }

        Group name = StartSentence.Match(TextOf(line)).Groups["name"];
        if (!name.Success)
        {
            return null;
        }

        return line.Pieces.FindLast(piece => piece.Text == name.Value)
            ?? new Piece(PieceKind.Word, name.Value, line.Location);
    }

    public bool HasRule(Piece name) => _heads.Contains(name.Text);

    /// <summary>
    /// To pass over a first rule whose arrow is mistyped, or over the start symbol, would change the language.
    /// </summary>
    /// <param name="line">A line that stands before the first rule.</param>
    /// <param name="declaredStart">The start symbol, if the file names it.</param>
    public void PassOver(SourceLine line, Piece? declaredStart)
    {
        Piece title = Doubt.TextAt(line.Location);
        if (productions.Count == 0 || IsRuleWithoutArrow(line.Pieces))
        {
            diagnostics.Error(
                DiagnosticCode.Syntax,
                line.Location,
                "this line has no arrow",
                "A rule reads: S -> a S b | ε",
                "A comment starts with #."
            );
        }
        else if (declaredStart is null && OtherStartIn(line) is { } start)
        {
            doubts.Add(
                new Doubt(
                    title,
                    $"a title, so the start symbol is {productions[0].Left[0].Text}",
                    $"To name the start symbol, write: %start {start}",
                    "To keep the line as a title, put # before it."
                )
            );
        }
        else if (MayBeRule(line))
        {
            doubts.Add(
                new Doubt(title, "a title, as it has no arrow", "For a rule, write ->. For a title, put # before it.")
            );
        }
        else
        {
            NoteTitle(line.Location, diagnostics);
        }
    }

    public static void NoteTitle(Location line, DiagnosticBag diagnostics) =>
        diagnostics.Note(
            DiagnosticCode.Reading,
            line,
            $"{Wording.Excerpt(line.Text.Trim())} has no arrow, so it is read as a title"
        );

    private static string TextOf(SourceLine line) => string.Join(' ', line.Pieces.Select(piece => piece.Text));

    private bool IsRuleWithoutArrow(List<Piece> pieces) =>
        pieces.Exists(piece => piece.Kind == PieceKind.Bar)
        || (
            pieces is [Piece first, Piece second, _, ..]
            && second.Text is "=" or ":" or ":=" or "=>" or "⇒" or "-" or ">"
            && !pieces.Exists(piece => piece.Text.Contains(','))
            && (first.Text.Length <= 3 || _used.Contains(first.Text))
        );

    private string? OtherStartIn(SourceLine line)
    {
        string text = TextOf(line);
        string[] named = [.. Vocabulary.WordsOf(Set.Replace(text, "")).Where(_heads.Contains)];
        if (!SpeaksOfStart.IsMatch(text) || named.Contains(productions[0].Left[0].Text))
        {
            return null;
        }

        return named.LastOrDefault()
            ?? (StartNamedBy(line) is { Text: [>= 'A' and <= 'Z', ..] } name ? name.Text : null);
    }

    /// <summary>Whether it is one name, a mark where the arrow would be, and symbols of the grammar.</summary>
    private bool MayBeRule(SourceLine line)
    {
        string text = TextOf(line);
        string[] words = Vocabulary.WordsOf(text);
        if (words.Length < 2 || text.AsSpan().ContainsAny('{', ',') || StartNamedBy(line) is not null)
        {
            return false;
        }

        string name = line.Pieces[0].Kind == PieceKind.Angled ? line.Pieces[0].Text : words[0];
        string rest = text[Math.Min(name.Length, text.Length)..].TrimStart(' ', '\'');
        if (Arrows.Unusual.Match(rest) is { Success: true, Index: 0 })
        {
            return true;
        }

        string[] body = Vocabulary.WordsOf(rest);
        bool namesOnlyStart = body is [string only] && only == productions[0].Left[0].Text;
        bool hasMark = rest is [char mark, ..] && !char.IsLetterOrDigit(mark);
        if (rest is ['=', ..] || _heads.Contains(name) || _used.Contains(name))
        {
            return hasMark && (body.Any(_heads.Contains) || body.All(Symbols.Has));
        }

        return hasMark && !namesOnlyStart && body.Any(_heads.Contains) && body.All(Symbols.Has);
    }
}
