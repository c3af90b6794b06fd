using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Reads the lines of a grammar that are neither rules nor directives. Such a line names the start symbol, or is
/// skipped as a title. Skipping a rule whose arrow is mistyped would change the language, so each title is checked.
/// </summary>
internal sealed partial class Titles(List<CourseProduction> productions, List<Doubt> doubts, DiagnosticBag diagnostics)
{
    /// <summary>A longer first word, as in <c>Exercise : sums</c>, is more likely a title than a nonterminal.</summary>
    private const int MaxShortNameLength = 3;

    private readonly HashSet<string> _onLeftSides = Piece.TextsOf(
        productions.SelectMany(production => production.Left)
    );
    private readonly HashSet<string> _onRightSides = Piece.TextsOf(
        productions.SelectMany(production => production.Right)
    );

    /// <summary>Matches a term for the start symbol, or the tuple that defines a grammar.</summary>
    [GeneratedRegex(
        @"axiom|start|initial|d[ée]part|racine|root|= ?[(<⟨].*,",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MentionOfStart { get; }

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex SetInBraces { get; }

    private Vocabulary Symbols => field ??= new Vocabulary(productions.SelectMany(production => production.Pieces));

    /// <summary>The start symbol of a file that names none.</summary>
    private string DefaultStart => productions[0].Head.Text;

    /// <summary>Reads the title lines and the start lines. Adds a directive if a line names the start symbol.</summary>
    public void Read(LineGroups groups)
    {
        Piece? start = groups.Directives.Find(directive => directive.Name == Directive.Start)?.Pieces[^1];
        List<SourceLine> skipped = [];
        foreach (SourceLine line in groups.TitleLines.Concat(groups.StartLines))
        {
            Piece? name = StartSentences.NameIn(line);
            bool hasRule = name is not null && _onLeftSides.Contains(name.Text);
            if (name is not null && start is null && (hasRule || groups.StartLines.Contains(line)))
            {
                start = name;
                groups.Directives.Add(new Directive([new Piece(PieceKind.Word, Directive.Start, line.Location), name]));
            }
            else if (hasRule && start is not null && name!.Text != start.Text)
            {
                doubts.Add(DoubtSecondStart(line, start));
            }
            else
            {
                skipped.Add(line);
            }
        }

        foreach (SourceLine line in skipped)
        {
            Skip(line, isStartNamed: start is not null);
        }
    }

    /// <summary>Beside <c>%start S</c>, the line <c>Axiome : P</c> is read as a title, and not as the start.</summary>
    private static Doubt DoubtSecondStart(SourceLine line, Piece start) =>
        new(Piece.At(line.Location), $"a title, as the start symbol is {start.Text}", "Name one start symbol only.");

    /// <summary>The line <c>Phrase := N dort</c> is read as a title, but may be a rule with an unknown arrow.</summary>
    private static Doubt DoubtPossibleRule(SourceLine line) =>
        new(
            Piece.At(line.Location),
            "a title, as it has no arrow",
            "For a rule, write ->. For a title, put # before it."
        );

    /// <summary>The line <c>G = ({N,P}, {a}, R, P)</c> is read as a title, but may make P the start symbol.</summary>
    private Doubt DoubtMentionedStart(SourceLine line, string mentionedStart) =>
        new(
            Piece.At(line.Location),
            $"a title, so the start symbol is {DefaultStart}",
            $"To name the start symbol, write: %start {mentionedStart}",
            "To keep the line as a title, put # before it."
        );

    /// <summary>Reports a skipped line with an error, a warning or a note, by how likely it is to matter.</summary>
    private void Skip(SourceLine line, bool isStartNamed)
    {
        if (productions.Count == 0 || IsRuleWithoutArrow(line.Pieces))
        {
            diagnostics.Error(
                DiagnosticCode.Syntax,
                line.Location,
                CourseErrors.NoArrow,
                CourseErrors.RuleForm,
                "A comment starts with #."
            );
            return;
        }

        string? mentionedStart = isStartNamed ? null : OtherStartMentionedIn(line);
        if (mentionedStart is not null)
        {
            doubts.Add(DoubtMentionedStart(line, mentionedStart));
        }
        else if (MayBeRule(line))
        {
            doubts.Add(DoubtPossibleRule(line));
        }
        else
        {
            TitleNote.Report(line.Location, diagnostics);
        }
    }

    /// <summary>Whether a line is clearly a rule: it has a bar, or it is like <c>S = a T</c>.</summary>
    private bool IsRuleWithoutArrow(List<Piece> pieces)
    {
        if (pieces.Exists(piece => piece.IsBar))
        {
            return true;
        }

        if (pieces is not [Piece name, { Text: "=" or ":" or ":=" or "=>" or "⇒" or "-" or ">" }, _, ..])
        {
            return false;
        }

        bool isList = pieces.Exists(piece => piece.Text.Contains(','));
        return !isList && (name.Text.Length <= MaxShortNameLength || _onRightSides.Contains(name.Text));
    }

    /// <summary>The start symbol that a line seems to name. Null if it names none, or names the default one.</summary>
    private string? OtherStartMentionedIn(SourceLine line)
    {
        string text = Piece.JoinWithSpaces(line.Pieces);
        string[] nonterminals = [.. Vocabulary.WordsOf(SetInBraces.Replace(text, "")).Where(_onLeftSides.Contains)];
        if (!MentionOfStart.IsMatch(text) || nonterminals.Contains(DefaultStart))
        {
            return null;
        }

        if (nonterminals.Length > 0)
        {
            return nonterminals[^1];
        }

        string? name = StartSentences.NameIn(line)?.Text;
        return name is [>= 'A' and <= 'Z', ..] ? name : null;
    }

    /// <summary>Whether a line has one name, a mark where the arrow would be, and symbols of the grammar.</summary>
    private bool MayBeRule(SourceLine line)
    {
        string text = Piece.JoinWithSpaces(line.Pieces);
        string[] words = Vocabulary.WordsOf(text);
        if (words.Length < 2 || text.AsSpan().ContainsAny('{', ',') || StartSentences.NameIn(line) is not null)
        {
            return false;
        }

        string name = line.Pieces[0].IsAngled ? line.Pieces[0].Text : words[0];
        string afterName = text[Math.Min(name.Length, text.Length)..].TrimStart(' ', '\'');
        if (Arrows.Unusual.Match(afterName) is { Success: true, Index: 0 })
        {
            return true;
        }

        if (afterName == "" || char.IsLetterOrDigit(afterName[0]))
        {
            return false;
        }

        string[] body = Vocabulary.WordsOf(afterName);
        bool hasNonterminal = body.Any(_onLeftSides.Contains);
        bool startsLikeRule = afterName[0] == '=' || _onLeftSides.Contains(name) || _onRightSides.Contains(name);
        if (startsLikeRule)
        {
            return hasNonterminal || body.All(Symbols.HasWord);
        }

        bool namesOnlyStart = body is [string only] && only == DefaultStart;
        return !namesOnlyStart && hasNonterminal && body.All(Symbols.HasWord);
    }
}
