using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>What a GOLD grammar says of itself by parameters, and of its terminals and groups by <c>@=</c>.</summary>
internal sealed partial class GoldAttributes(DiagnosticBag diagnostics)
{
    private static readonly Dictionary<string, string[]> Values = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Type"] = ["Content", "Noise"],
        ["Source"] = ["Lexer", "Virtual"],
        ["Nesting"] = [],
        ["Advance"] = ["Character", "Token"],
        ["Ending"] = ["Open", "Closed"],
    };

    private static readonly string[] MeaningfulParameters =
    [
        "Name",
        "Start Symbol",
        "Case Sensitive",
        "Auto Whitespace",
        "Virtual Terminals",
        "Character Mapping",
    ];

    private readonly List<(GoldDefinition Owner, string Key, string Value)> _assignments = [];
    private readonly Dictionary<string, GoldDefinition> _parameters = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _attributes = new(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"(?<key>[^=,]+)=(?<value>[^=]*?)(,(?=[^=,]+=)|$)")]
    private static partial Regex Pair { get; }

    [GeneratedRegex(@"(\s|!\*.*?\*!|![^\r\n]*|[{}])+", RegexOptions.Singleline)]
    private static partial Regex Filler { get; }

    /// <summary>The terminals that the application supplies, in file order.</summary>
    public List<(string Name, Location Location)> Virtuals { get; } = [];

    /// <summary>The parameters that only describe the grammar.</summary>
    public IEnumerable<string> Descriptive =>
        _parameters.Keys.Except(MeaningfulParameters, StringComparer.OrdinalIgnoreCase);

    public bool MapsWindows1252 =>
        Parameter("Character Mapping") is not [GoldToken mapping, ..]
        || Same(mapping.Text, "Windows-1252")
        || Same(mapping.Text, "ANSI");

    /// <summary>As in GOLD, the first of two values holds.</summary>
    public void AddParameter(GoldDefinition parameter)
    {
        if (!_parameters.TryAdd(parameter.Name, parameter))
        {
            return;
        }

        bool isKnown = MeaningfulParameters.Contains(parameter.Name, StringComparer.OrdinalIgnoreCase);
        string suggestion = isKnown ? "" : diagnostics.DidYouMean(parameter.Name, MeaningfulParameters.Skip(1));
        if (suggestion != "")
        {
            diagnostics.Warning(
                DiagnosticCode.UnknownDirective,
                parameter.Location,
                $"the unknown parameter '{parameter.Name}' is passed over{suggestion}"
            );
        }

        if (Same(parameter.Name, "Virtual Terminals"))
        {
            foreach (GoldToken names in parameter.Right.Where(token => token.Kind != GoldKind.Mark))
            {
                string[] words = names.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                Virtuals.AddRange(words.Select(word => (word, names.Location)));
            }
        }
    }

    /// <exception cref="SyntaxException">An attribute is unknown.</exception>
    public void AddAttributes(GoldDefinition definition)
    {
        if (definition.Right is not [{ Kind: GoldKind.SetName } list] || !Pair.IsMatch(list.Text))
        {
            throw new SyntaxException(definition.Sign.Location, "attributes read: Name @= { Type = Noise }");
        }

        // The braces around a list of groups say no more than its commas do.
        foreach (Match pair in Pair.Matches(Filler.Replace(list.Location.Text, " ")))
        {
            (string key, string value) = (pair.Groups["key"].Value.Trim(), pair.Groups["value"].Value.Trim(' ', '\''));
            if (
                !Values.TryGetValue(key, out string[]? allowed)
                || (allowed is not [] && !allowed.Contains(value, StringComparer.OrdinalIgnoreCase))
            )
            {
                throw new SyntaxException(
                    list.Location,
                    allowed is null
                        ? $"unknown attribute '{key}'{Spelling.DidYouMean(key, Values.Keys)}"
                        : $"{key} takes {Wording.List(allowed, "or")}, not '{value}'"
                );
            }

            _attributes[$"{definition.Name}={key}"] = value;
            _assignments.Add((definition, key, value));
            if (Same(value, "Virtual"))
            {
                Virtuals.Add((definition.Name, definition.Location));
            }
        }
    }

    /// <summary>Warns of attributes that their owners cannot have, and of nested groups that do not exist.</summary>
    public void ReportIneffective(IEnumerable<string> terminalNames, IEnumerable<string> groupNames)
    {
        var terminals = new HashSet<string>(terminalNames, StringComparer.OrdinalIgnoreCase);
        var groups = new HashSet<string>(groupNames, StringComparer.OrdinalIgnoreCase);
        foreach ((GoldDefinition owner, string key, string value) in _assignments)
        {
            bool isForTerminal = Same(key, "Type") || Same(key, "Source");
            HashSet<string> owners = isForTerminal ? terminals : groups;
            if (!owners.Contains(owner.Name))
            {
                diagnostics.Warning(
                    DiagnosticCode.Reading,
                    owner.Location,
                    $"{key} has no effect, as no {(isForTerminal ? "terminal" : "group")} is named '{owner.Name}'"
                        + diagnostics.DidYouMean(owner.Name, owners),
                    "Type and Source are for a terminal, such as Comment. The others are for a group, such as "
                        + "Comment Block or Comment Line."
                );
            }
            else if (Same(key, "Nesting") && value.ToUpperInvariant() is not ("ALL" or "SELF" or "NONE"))
            {
                string[] names = value.Split(',', StringSplitOptions.TrimEntries);
                foreach (string name in names.Where(name => !groups.Contains(name)))
                {
                    diagnostics.Warning(
                        DiagnosticCode.Reading,
                        owner.Right[0].Location,
                        $"no group is named '{name}', so it does not nest{diagnostics.DidYouMean(name, groups)}",
                        "Nesting takes All, Self, None, or groups such as { Comment Block, Comment Line }."
                    );
                }
            }
        }
    }

    public bool IsVirtual(string terminal) => Virtuals.Exists(name => Same(name.Name, terminal));

    public static bool Same(string? one, string? other) =>
        string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    public string? Of(string owner, string key) => _attributes.GetValueOrDefault($"{owner}={key}");

    public List<GoldToken> Parameter(string name) => _parameters.GetValueOrDefault(name)?.Right ?? [];

    /// <exception cref="SyntaxException">The value is neither true nor false.</exception>
    public bool? Flag(string name) =>
        Parameter(name) is not [GoldToken value, ..] ? null
        : bool.TryParse(value.Text, out bool flag) ? flag
        : throw new SyntaxException(value.Location, $"\"{name}\" takes True or False");
}
