using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// The attributes of the terminals and groups of a GOLD grammar, as in <c>Comment Block @= { Nesting = All }</c>. If an
/// attribute is set twice, the last value is used.
/// </summary>
internal sealed partial class GoldAttributes(GoldParameters parameters, DiagnosticBag diagnostics)
{
    private static readonly Dictionary<string, Key> KeysByName = new(GoldNames.Comparer)
    {
        [nameof(Key.Type)] = Key.Type,
        [nameof(Key.Source)] = Key.Source,
        [nameof(Key.Nesting)] = Key.Nesting,
        [nameof(Key.Advance)] = Key.Advance,
        [nameof(Key.Ending)] = Key.Ending,
    };

    private readonly List<Assignment> _assignments = [];
    private readonly Dictionary<string, List<Assignment>> _assignmentsByOwner = new(GoldNames.Comparer);

    private enum Key
    {
        /// <summary>Whether a terminal goes to the parser (Content) or is skipped (Noise).</summary>
        Type,

        /// <summary>Whether a terminal comes from the lexer (Lexer) or from the application (Virtual).</summary>
        Source,

        /// <summary>The groups that can start inside a group.</summary>
        Nesting,

        /// <summary>Whether a group reads its text one Character or one Token at a time.</summary>
        Advance,

        /// <summary>Whether a group includes its ending (Closed) or stops before it (Open).</summary>
        Ending,
    }

    /// <summary>
    /// The terminals that the application supplies. A parameter can list them too, and those come first.
    /// </summary>
    public List<GoldTerminalName> VirtualTerminals { get; } = [.. parameters.VirtualTerminals()];

    // A value may contain commas, so it ends only at a comma that another "key =" follows.
    [GeneratedRegex(@"(?<key>[^=,]+)=(?<value>[^=]*?)(,(?=[^=,]+=)|$)")]
    private static partial Regex KeyAndValue { get; }

    [GeneratedRegex(@"(\s|!\*.*?\*!|![^\r\n]*|[{}])+", RegexOptions.Singleline)]
    private static partial Regex BlanksCommentsAndBraces { get; }

    /// <summary>Records the attributes in a definition with the operator <c>@=</c>.</summary>
    /// <exception cref="SyntaxException">The list is malformed, or has an unknown key or value.</exception>
    public void Add(GoldDefinition definition)
    {
        if (definition.Right is not [{ Kind: GoldTokenKind.SetName } list] || !KeyAndValue.IsMatch(list.Text))
        {
            throw new SyntaxException(definition.Operator.Location, "attributes read: Name @= { Type = Noise }");
        }

        // The inner braces of "Nesting = { A Block, B Line }" can be dropped, because the commas separate the groups.
        string text = BlanksCommentsAndBraces.Replace(list.Location.Text, " ");
        foreach (Match pair in KeyAndValue.Matches(text))
        {
            Assignment assignment = ReadAssignment(definition, pair);
            _assignments.Add(assignment);
            _assignmentsByOwner.TryAdd(definition.Name, []);
            _assignmentsByOwner[definition.Name].Add(assignment);
            if (GoldNames.AreEqual(assignment.Value, "Virtual"))
            {
                VirtualTerminals.Add(new GoldTerminalName(definition.Name, definition.Location));
            }
        }
    }

    public bool IsVirtual(string terminal) =>
        VirtualTerminals.Exists(candidate => GoldNames.AreEqual(candidate.Name, terminal));

    /// <summary>Returns whether a terminal has <c>Type = Noise</c>, or null if its type is not declared.</summary>
    public bool? IsDeclaredAsNoise(string terminal)
    {
        string? type = ValueOf(terminal, Key.Type);
        return type is null ? null : GoldNames.AreEqual(type, "Noise");
    }

    public bool AdvancesByToken(GoldGroup group) => GoldNames.AreEqual(ValueOf(group.Name, Key.Advance), "Token");

    /// <summary>Returns whether a group includes its ending. By default a block does, and a line does not.</summary>
    public bool IsClosed(GoldGroup group)
    {
        string? ending = ValueOf(group.Name, Key.Ending);
        return ending is null ? !group.IsLine : GoldNames.AreEqual(ending, "Closed");
    }

    /// <summary>Returns the groups that can start inside a group. By default there are none.</summary>
    public List<GoldGroup> GroupsNestedIn(GoldGroup outer, List<GoldGroup> allGroups)
    {
        string nesting = ValueOf(outer.Name, Key.Nesting) ?? "";
        if (GoldNames.AreEqual(nesting, "All"))
        {
            return allGroups;
        }

        if (GoldNames.AreEqual(nesting, "Self"))
        {
            return [outer];
        }

        string[] names = SplitNames(nesting);
        return allGroups.FindAll(inner => names.Contains(inner.Name, GoldNames.Comparer));
    }

    /// <summary>Warns of attributes that their owners cannot have, and of nested groups that do not exist.</summary>
    public void ReportIneffective(IEnumerable<string> terminalNames, IEnumerable<string> groupNames)
    {
        var terminals = new HashSet<string>(terminalNames, GoldNames.Comparer);
        var groups = new HashSet<string>(groupNames, GoldNames.Comparer);
        foreach (Assignment assignment in _assignments)
        {
            bool isForTerminal = assignment.Key is Key.Type or Key.Source;
            HashSet<string> possibleOwners = isForTerminal ? terminals : groups;
            if (!possibleOwners.Contains(assignment.Owner.Name))
            {
                WarnOfUnknownOwner(assignment, isForTerminal ? "terminal" : "group", possibleOwners);
            }
            else if (assignment.Key == Key.Nesting)
            {
                WarnOfUnknownNestedGroups(assignment, groups);
            }
        }
    }

    /// <summary>Returns the values that a key can have, or null if its value can be any text.</summary>
    private static string[]? AllowedValuesOf(Key key) =>
        key switch
        {
            Key.Type => ["Content", "Noise"],
            Key.Source => ["Lexer", "Virtual"],
            Key.Advance => ["Character", "Token"],
            Key.Ending => ["Open", "Closed"],
            _ => null,
        };

    private static Assignment ReadAssignment(GoldDefinition owner, Match pair)
    {
        Location list = owner.Right[0].Location;
        string keyText = pair.Groups["key"].Value.Trim();
        string value = pair.Groups["value"].Value.Trim(' ', '\'');
        if (!KeysByName.TryGetValue(keyText, out Key key))
        {
            string suggestion = Spelling.DidYouMean(keyText, KeysByName.Keys);
            throw new SyntaxException(list, $"unknown attribute '{keyText}'{suggestion}");
        }

        string[]? allowedValues = AllowedValuesOf(key);
        if (allowedValues is not null && !allowedValues.Contains(value, GoldNames.Comparer))
        {
            throw new SyntaxException(list, $"{keyText} takes {Wording.List(allowedValues, "or")}, not '{value}'");
        }

        return new Assignment(owner, key, keyText, value);
    }

    private static string[] SplitNames(string list) => list.Split(',', StringSplitOptions.TrimEntries);

    private string? ValueOf(string owner, Key key) =>
        _assignmentsByOwner.GetValueOrDefault(owner)?.FindLast(assignment => assignment.Key == key)?.Value;

    private void WarnOfUnknownOwner(Assignment assignment, string kindOfOwner, HashSet<string> possibleOwners)
    {
        string name = assignment.Owner.Name;
        string suggestion = diagnostics.DidYouMean(name, possibleOwners);
        diagnostics.Warning(
            DiagnosticCode.Reading,
            assignment.Owner.Location,
            $"{assignment.KeyText} has no effect, as no {kindOfOwner} is named '{name}'{suggestion}",
            "Type and Source are for a terminal, such as Comment. The others are for a group, such as "
                + "Comment Block or Comment Line."
        );
    }

    private void WarnOfUnknownNestedGroups(Assignment nesting, HashSet<string> groups)
    {
        if (nesting.Value.ToUpperInvariant() is "ALL" or "SELF" or "NONE")
        {
            return;
        }

        foreach (string name in SplitNames(nesting.Value).Where(name => !groups.Contains(name)))
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                nesting.Owner.Right[0].Location,
                $"no group is named '{name}', so it does not nest{diagnostics.DidYouMean(name, groups)}",
                "Nesting takes All, Self, None, or groups such as { Comment Block, Comment Line }."
            );
        }
    }

    /// <summary>
    /// One <c>Key = Value</c>. Messages show the key's text, in the case in which the author wrote it.
    /// </summary>
    private sealed record Assignment(GoldDefinition Owner, Key Key, string KeyText, string Value);
}
