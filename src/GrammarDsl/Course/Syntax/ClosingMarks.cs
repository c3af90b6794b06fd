using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Decides whether a <c>;</c>, <c>,</c> or <c>.</c> at the end of a rule is a terminal or only punctuation. It is
/// punctuation if it ends every rule, or every rule but the last.
/// </summary>
internal sealed partial class ClosingMarks
{
    private const string Marks = ";,.";

    private readonly char _mark;
    private readonly List<List<Piece>> _rules;

    /// <summary>The rules that end with the mark.</summary>
    private readonly List<List<Piece>> _markedRules;

    private ClosingMarks(char mark, List<List<Piece>> rules)
    {
        _mark = mark;
        _rules = rules;
        _markedRules = rules.FindAll(rule =>
            rule[^1].IsWord && rule[^1].Text[^1] == mark && RuleEndings.HasRightSide(rule)
        );
    }

    /// <summary>Matches what a statement or a declaration has: an assignment, a colon, or a keyword.</summary>
    [GeneratedRegex(
        @"[:=]|\b(id|ident\w*|program(me)?|var|const|type|label|uses|import|proc([eé]dure)?|f[uo]nction|begin|end"
            + @"|d[ée]but|fin|int|integer|return|retourner|goto|call|do|while|print"
            + @"|(read|write)(ln)?|lire|[ée]crire)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PartOfStatement { get; }

    private bool EndsAllRulesButLast =>
        _markedRules.Count >= 2 && _markedRules.Count == _rules.Count - 1 && _markedRules[^1] != _rules[^1];

    private bool LastRuleEndsInFullStop => _rules[^1][^1] is { IsWord: true, Text: [.., '.'] };

    /// <summary>Drops the marks that are punctuation, and doubts the other marks that may be.</summary>
    public static void Drop(List<List<Piece>> rules, List<Doubt> doubts, DiagnosticBag diagnostics)
    {
        foreach (char mark in Marks)
        {
            var closingMarks = new ClosingMarks(mark, rules);
            if (closingMarks.ArePunctuation())
            {
                closingMarks.DropAsPunctuation(doubts, diagnostics);
            }
            else
            {
                closingMarks.DoubtAsTerminal(doubts);
            }
        }
    }

    /// <summary>Whether at least half of the rules are like <c>D -> var id : T ;</c>.</summary>
    private static bool AreStatements(List<List<Piece>> rules) => rules.Count(IsStatement) * 2 >= rules.Count;

    private static bool IsStatement(List<Piece> rule)
    {
        if (rule[^1].Text[^1] != ';')
        {
            return false;
        }

        // One word alone, as in F -> id ; is not a statement.
        List<Piece> symbols = LastAlternativeOf(rule).FindAll(piece => !piece.Is(";"));
        bool isPhrase = symbols.Count > 1 || symbols.Exists(piece => piece.Text.AsSpan().ContainsAny(':', '=', '('));
        return isPhrase && symbols.Exists(piece => piece.IsWord && PartOfStatement.IsMatch(piece.Text));
    }

    private static List<Piece> LastAlternativeOf(List<Piece> rule)
    {
        int lastSeparator = rule.FindLastIndex(piece => piece.IsBarOrArrow);
        return rule[(lastSeparator + 1)..];
    }

    private static void DropLastCharacter(List<Piece> rule)
    {
        rule[^1] = rule[^1].WithoutLastCharacter();
        RuleEndings.RemovePiecesWithoutText(rule);
    }

    /// <summary>A semicolon is punctuation even in a file of one rule. The other marks need two rules.</summary>
    private bool ArePunctuation()
    {
        int minRules = _mark == ';' ? 1 : 2;
        return _markedRules.Count >= minRules && (_markedRules.Count == _rules.Count || EndsAllRulesButLast);
    }

    /// <summary>
    /// In the rules <c>D -> var id : T ;</c> and <c>S -> id := T ;</c> and <c>T -> x</c>, the semicolon is read as
    /// punctuation. It may be the terminal that ends a statement, so this case gets a warning. Others get a note.
    /// </summary>
    private void DropAsPunctuation(List<Doubt> doubts, DiagnosticBag diagnostics)
    {
        Piece firstUse = _markedRules[0][^1];
        string advice = $"For the terminal, write '{_mark}' in quotes.";
        bool rulesFormSentence = EndsAllRulesButLast && LastRuleEndsInFullStop;
        if (EndsAllRulesButLast && !rulesFormSentence && AreStatements(_markedRules))
        {
            const string Reading = "punctuation, as it ends every rule but the last";
            const string AdviceToKeep = "To keep this reading, end the last rule with it too.";
            doubts.Add(new Doubt(firstUse.LastCharacter(), Reading, advice, AdviceToKeep));
        }
        else
        {
            string message = $"the '{_mark}' that ends each rule is read as punctuation";
            diagnostics.Note(DiagnosticCode.Reading, firstUse.Location, message, advice);
        }

        _markedRules.ForEach(DropLastCharacter);
        if (rulesFormSentence)
        {
            DropLastCharacter(_rules[^1]);
        }
    }

    /// <summary>
    /// In the rules <c>S -> Sa,</c> and <c>S -> b</c>, the comma is read as a terminal, because too few rules end with
    /// it. It may be the punctuation of a list of rules.
    /// </summary>
    private void DoubtAsTerminal(List<Doubt> doubts)
    {
        // In Sign -> ; | , the mark is a whole alternative, and so it does not close the rule.
        List<List<Piece>> closedRules = _markedRules.FindAll(rule => LastAlternativeOf(rule) is not [{ Text: [_] }]);
        if (_mark == '.' || closedRules.Count == 0 || CountUses() > closedRules.Count || AreStatements(closedRules))
        {
            return;
        }

        Piece firstUse = closedRules[0][^1];
        bool closesMostRules = closedRules.Count >= 2 && closedRules.Count * 2 > _rules.Count;
        bool isAttachedComma = _mark == ',' && firstUse.Text.Length > 1;
        bool closesFirstOfTwoRules = _rules.Count == 2 && closedRules[0] == _rules[0];
        if (LastRuleEndsInFullStop || closesMostRules || (isAttachedComma && closesFirstOfTwoRules))
        {
            const string Reading = "a terminal, as not every rule ends with it";
            doubts.Add(Doubt.OfSymbol(firstUse.LastCharacter(), Reading, "If it only ends the rule, remove it."));
        }
    }

    /// <summary>How often the mark occurs outside quotes, anywhere in the rules.</summary>
    private int CountUses() =>
        _rules.SelectMany(rule => rule).Where(piece => piece.IsWord).Sum(piece => piece.Text.AsSpan().Count(_mark));
}
