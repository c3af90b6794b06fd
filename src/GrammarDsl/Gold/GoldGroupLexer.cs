using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// Turns GOLD's lexical groups into lexer rules. A group gets the first of these forms that is exact: one rule with
/// <c>%until</c>, one pattern for the rest of the line, or a mode of its own.
/// </summary>
/// <param name="groups">All the groups of the grammar.</param>
/// <param name="attributes">The attributes of the groups.</param>
/// <param name="tokenRules">The lexer rules of the terminals that are not groups.</param>
/// <param name="lineEnds">The characters that end a line group.</param>
/// <param name="diagnostics">Receives the warnings.</param>
internal sealed class GoldGroupLexer(
    List<GoldGroup> groups,
    GoldAttributes attributes,
    List<LexerRule> tokenRules,
    CodePointSet lineEnds,
    DiagnosticBag diagnostics
)
{
    private readonly HashSet<GoldGroup> _groupsWithWarning = [];
    private readonly Dictionary<GroupUse, int> _modesByUse = [];

    /// <summary>The terminals that are also read inside a group, because they end that group.</summary>
    public HashSet<Symbol> EndingTerminals { get; } = [];

    public List<string> Modes { get; } = [LexerDefinition.DefaultMode];

    public List<LexerRule> Rules { get; } = [];

    /// <summary>Adds the rules for a group whose text makes a terminal. If that is null, the text is skipped.</summary>
    public void Add(GoldGroup group, Symbol? terminal) =>
        AddOpening(new GroupUse(group, KeepsText: terminal is not null, terminal), LexerDefinition.DefaultModeIndex);

    private static RegularExpression.Repeat ZeroOrMore(RegularExpression body) => new(body, 0, null);

    private static LexerRule RuleInside(GroupUse use, int mode, string name, RegularExpression pattern) =>
        new(name, Terminal: null, pattern, use.Group.Start.Location)
        {
            Modes = [mode],
            IsPartial = use.KeepsText,
            IgnoresCase = use.Group.Start.IgnoresCase,
        };

    private static LexerRule ClosingRule(GroupUse use, int mode, RegularExpression pattern)
    {
        string name = use.Terminal is null ? $"{use.Group.Name} End" : use.Group.Container;
        return RuleInside(use, mode, name, pattern) with
        {
            Terminal = use.Terminal,
            IsPartial = use.IsInsideToken,
            Pops = true,
            IsLiteral = !string.IsNullOrEmpty(pattern.AsText()),
        };
    }

    private static bool IsEndingOf(GoldGroup group, LexerRule token)
    {
        if (GoldNames.AreEqual(token.Name, group.End?.Name ?? GoldNames.NewLine))
        {
            return true;
        }

        StringComparison comparison = token.IgnoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        string? text = token.Pattern.AsText();
        return text is not null && text.Equals(group.End?.Pattern.AsText(), comparison);
    }

    /// <summary>Returns whether a rule may match a text that starts with the prefix. In doubt, it says yes.</summary>
    private static bool MayStartWith(LexerRule rule, string prefix)
    {
        string? text = rule.Pattern.AsText();
        return text is null
            ? rule.Pattern.FirstCharacters().Contains(char.ConvertToUtf32(prefix, 0))
            : text.StartsWith(prefix, StringComparison.Ordinal);
    }

    private List<GoldGroup> GroupsNestedIn(GoldGroup outer) => attributes.GroupsNestedIn(outer, groups);

    /// <summary>Returns whether only the ending has a meaning inside a group: no nested group, and no token.</summary>
    private bool HasPlainText(GoldGroup group) =>
        GroupsNestedIn(group).Count == 0 && !attributes.AdvancesByToken(group);

    /// <summary>Adds the rule that starts a group in a mode, and any further rules that the group needs.</summary>
    private void AddOpening(GroupUse use, int outerMode)
    {
        LexerRule? wholeGroup = TryAsOneRule(use, outerMode);
        if (wholeGroup is not null)
        {
            Rules.Add(wholeGroup);
            return;
        }

        // The mode is recorded before its rules are added, because a group can be nested in itself.
        bool isNewMode = _modesByUse.TryAdd(use, Modes.Count);
        int innerMode = _modesByUse[use];
        Rules.Add(use.Group.Start with { Modes = [outerMode], IsPartial = use.KeepsText, Pushes = innerMode });
        if (isNewMode)
        {
            Modes.Add(use.IsInsideToken ? $"Inner {use.Group.Name}" : use.Group.Name);
            AddRulesOfMode(use, innerMode);
        }
    }

    /// <summary>Returns one rule that matches a whole group, or null if the group needs a mode.</summary>
    private LexerRule? TryAsOneRule(GroupUse use, int mode)
    {
        // A .pg file declares a name only once in each mode. So a second group of the same name needs its own mode.
        GoldGroup group = use.Group;
        string name = use.Terminal is null ? group.Name : group.Container;
        if (!HasPlainText(group) || Rules.Exists(rule => rule.Name == name && rule.Modes[0] == mode))
        {
            return null;
        }

        LexerRule opening = group.Start with { Name = name, Terminal = use.Terminal, Modes = [mode] };
        string? endingText = EndingForUntil(group);
        if (endingText is not null)
        {
            return opening with { IsPartial = use.IsInsideToken, Until = new Closing(endingText) };
        }

        if (
            group.IsLine
            && !attributes.IsClosed(group)
            && mode == LexerDefinition.DefaultModeIndex
            && HasUniqueOpening(group)
        )
        {
            RegularExpression restOfLine = ZeroOrMore(new RegularExpression.OneOf(lineEnds.Complement()));
            var line = new RegularExpression.Product([opening.Pattern, restOfLine]);
            return opening with { IsPartial = false, IsLiteral = false, Pattern = line };
        }

        return null;
    }

    /// <summary>
    /// Returns a group's ending if <c>%until</c> can look for it, or else null. That clause needs a fixed text,
    /// compares it exactly, and includes it in the token.
    /// </summary>
    private string? EndingForUntil(GoldGroup group)
    {
        if (group.IsLine || !attributes.IsClosed(group))
        {
            return null;
        }

        string? text = group.End.Pattern.AsText();
        bool needsCaseFolding = text is not null && group.End.IgnoresCase && text.Any(char.IsLetter);
        return needsCaseFolding ? null : text;
    }

    // GOLD lets only a group's opening compete with other tokens. A pattern for the whole line would be a longer match,
    // and so with "Comment Line = rem" it would take the identifier "remark" for a comment.
    private bool HasUniqueOpening(GoldGroup group)
    {
        string? opening = group.Start.Pattern.AsText();
        if (opening is null || opening.Any(char.IsLetter))
        {
            return false;
        }

        IEnumerable<LexerRule> otherOpenings = groups.Where(other => other != group).Select(other => other.Start);
        return !tokenRules.Concat(otherOpenings).Any(rule => MayStartWith(rule, opening));
    }

    /// <summary>
    /// Adds the rules that apply inside a group: for its ending, its nested groups, and its other text.
    /// </summary>
    private void AddRulesOfMode(GroupUse use, int mode)
    {
        GoldGroup group = use.Group;
        LexerRule? endingToken = use.KeepsText ? null : FindTokenThatEnds(group);
        RegularExpression textUnit = TextUnitOf(group, readsEnding: endingToken is not null);
        if (endingToken is not null)
        {
            Rules.Add(endingToken with { Modes = [mode], Pops = true });
            if (endingToken.Terminal is { } terminal)
            {
                EndingTerminals.Add(terminal);
            }
        }
        else if (HasPlainText(group) && !attributes.IsClosed(group))
        {
            // One rule can read all the text before the ending, and then leave the mode.
            Rules.Add(ClosingRule(use, mode, ZeroOrMore(textUnit)));
            return;
        }

        RegularExpression closing = ClosingPatternOf(group);
        Rules.Add(ClosingRule(use, mode, closing));
        foreach (GoldGroup inner in GroupsNestedIn(group))
        {
            // If the same text opens the inner group and closes this one, it closes this one.
            string? innerOpening = inner.Start.Pattern.AsText();
            if (innerOpening is null || innerOpening != closing.AsText())
            {
                AddOpening(new GroupUse(inner, use.KeepsText, Terminal: null), mode);
            }
        }

        var text = new RegularExpression.Union([.. TokensReadWhole(group), textUnit]);
        Rules.Add(RuleInside(use, mode, $"{group.Name} Text", text));
    }

    private RegularExpression ClosingPatternOf(GoldGroup group)
    {
        // An open group leaves its ending unread. It is closed by the empty word, which wins if nothing else matches.
        if (!attributes.IsClosed(group))
        {
            return new RegularExpression.Product([]);
        }

        return group.IsLine ? GoldPatterns.LineBreak(lineEnds) : group.End.Pattern;
    }

    // With Advance = Token, GOLD reads whole tokens inside a group. So in the comment { "}" }, the string hides the
    // first closing brace. A token of one character needs no pattern here.
    private IEnumerable<RegularExpression> TokensReadWhole(GoldGroup group)
    {
        if (!attributes.AdvancesByToken(group))
        {
            return [];
        }

        return tokenRules
            .Where(rule => rule.Terminal is not null && rule.Pattern.FixedLength() != 1)
            .Where(rule => attributes.IsClosed(group) || !IsEndingOf(group, rule))
            .Select(rule => rule.Pattern);
    }

    private bool HasLongOpenEnding(GoldGroup group) =>
        !group.IsLine && !attributes.IsClosed(group) && !GoldOpenEnding.IsOneCharacter(group.End.Pattern);

    /// <summary>
    /// Returns the token that is the long open ending of a skipped group, or null. Such a group need not stop before
    /// its ending: it can read the ending as that token, and leave its mode afterwards. That does not work for a nested
    /// group, because the outer group must see the ending too.
    /// </summary>
    private LexerRule? FindTokenThatEnds(GoldGroup group)
    {
        if (!HasLongOpenEnding(group) || groups.Exists(outer => GroupsNestedIn(outer).Contains(group)))
        {
            return null;
        }

        return tokenRules.Find(token => IsEndingOf(group, token));
    }

    /// <summary>Returns the pattern for one step through a group's text, which is usually one character.</summary>
    private RegularExpression TextUnitOf(GoldGroup group, bool readsEnding)
    {
        if (group.IsLine)
        {
            return new RegularExpression.OneOf(lineEnds.Complement());
        }

        if (attributes.IsClosed(group) || readsEnding)
        {
            return new RegularExpression.OneOf(CodePointSet.All);
        }

        RegularExpression unit = GoldOpenEnding.TextUnitBefore(group.End);
        if (HasLongOpenEnding(group) && _groupsWithWarning.Add(group))
        {
            string where =
                unit is RegularExpression.OneOf
                    ? "at any character that can start its ending"
                    : "where a part of its ending comes just before the ending, or at the end of the input";
            diagnostics.Warning(
                DiagnosticCode.Reading,
                group.End.Location,
                $"'{group.Name}' has an open ending of several characters, so it ends too early {where}",
                "The lexer cannot look ahead. Ending = Closed is exact, and makes the ending a part of the group."
            );
        }

        return unit;
    }

    /// <summary>A group, and what becomes of its text. Each use that needs a mode gets a mode of its own.</summary>
    /// <param name="Group">The group.</param>
    /// <param name="KeepsText">Whether the text belongs to a token. The outermost group decides this.</param>
    /// <param name="Terminal">The terminal that the group makes. It is null for a skipped or a nested group.</param>
    private sealed record GroupUse(GoldGroup Group, bool KeepsText, Symbol? Terminal)
    {
        /// <summary>Whether the group is nested in a group that makes a token, so the token goes on after it.</summary>
        public bool IsInsideToken => KeepsText && Terminal is null;
    }
}
