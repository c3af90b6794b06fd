using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>The parameters of a GOLD grammar, such as <c>"Case Sensitive" = True</c>.</summary>
internal sealed class GoldParameters
{
    private const string StartSymbolName = "Start Symbol";
    private const string CaseSensitiveName = "Case Sensitive";
    private const string AutoWhitespaceName = "Auto Whitespace";
    private const string VirtualTerminalsName = "Virtual Terminals";
    private const string CharacterMappingName = "Character Mapping";

    /// <summary>The parameters that change the grammar or its lexer.</summary>
    private static readonly string[] Settings =
    [
        StartSymbolName,
        CaseSensitiveName,
        AutoWhitespaceName,
        VirtualTerminalsName,
        CharacterMappingName,
    ];

    private readonly Dictionary<string, GoldDefinition> _definitions = new(GoldNames.Comparer);

    public GoldParameters(IEnumerable<GoldDefinition> definitions, DiagnosticBag diagnostics)
    {
        foreach (GoldDefinition definition in definitions)
        {
            // If a parameter is defined twice, GOLD keeps the first value.
            if (_definitions.TryAdd(definition.Name, definition) && !IsKnown(definition.Name))
            {
                WarnIfMisspelt(definition, diagnostics);
            }
        }
    }

    /// <summary>The names of the parameters that have no meaning here, such as <c>Author</c>.</summary>
    public IEnumerable<string> PassedOver => _definitions.Keys.Where(name => !IsKnown(name));

    /// <summary>The token that names the start symbol, or null if the parameter is missing.</summary>
    public GoldToken? StartSymbol => ValueOf(StartSymbolName).FirstOrDefault();

    /// <summary>Whether terminals are case sensitive. In GOLD they are not, by default.</summary>
    /// <exception cref="SyntaxException">The value is neither True nor False.</exception>
    public bool IsCaseSensitive => ReadFlag(CaseSensitiveName, defaultValue: false);

    /// <summary>Whether white space is skipped even if the grammar defines no terminal for it.</summary>
    /// <exception cref="SyntaxException">The value is neither True nor False.</exception>
    public bool HasAutoWhitespace => ReadFlag(AutoWhitespaceName, defaultValue: true);

    /// <summary>
    /// Whether the constants 128 to 159 also stand for their characters in Windows-1252, as by default.
    /// </summary>
    public bool MapsWindows1252
    {
        get
        {
            string? mapping = ValueOf(CharacterMappingName).FirstOrDefault()?.Text;
            return mapping is null
                || GoldNames.AreEqual(mapping, "Windows-1252")
                || GoldNames.AreEqual(mapping, "ANSI");
        }
    }

    /// <summary>
    /// Returns the terminals in <c>"Virtual Terminals" = In Out</c>. Several may share a pair of quotes.
    /// </summary>
    public IEnumerable<GoldTerminalName> VirtualTerminals()
    {
        foreach (GoldToken token in ValueOf(VirtualTerminalsName).Where(token => token.Kind != GoldTokenKind.Operator))
        {
            foreach (string name in token.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                yield return new GoldTerminalName(name, token.Location);
            }
        }
    }

    private static bool IsKnown(string name) =>
        GoldNames.AreEqual(name, "Name") || Settings.Contains(name, GoldNames.Comparer);

    // An author may invent parameters. So an unknown one is reported only if it resembles a setting.
    private static void WarnIfMisspelt(GoldDefinition parameter, DiagnosticBag diagnostics)
    {
        string suggestion = diagnostics.DidYouMean(parameter.Name, Settings);
        if (suggestion != "")
        {
            diagnostics.Warning(
                DiagnosticCode.UnknownDirective,
                parameter.Location,
                $"the unknown parameter '{parameter.Name}' is passed over{suggestion}"
            );
        }
    }

    private List<GoldToken> ValueOf(string name) => _definitions.GetValueOrDefault(name)?.Right ?? [];

    private bool ReadFlag(string name, bool defaultValue)
    {
        GoldToken? value = ValueOf(name).FirstOrDefault();
        if (value is null)
        {
            return defaultValue;
        }

        if (!bool.TryParse(value.Text, out bool flag))
        {
            throw new SyntaxException(value.Location, $"\"{name}\" takes True or False");
        }

        return flag;
    }
}
