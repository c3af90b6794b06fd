using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// Reads the definitions of a GOLD grammar's terminals and groups, and adds the terminals that GOLD supplies. The lexer
/// rules that it makes have names only. <see cref="GoldTerminals"/> gives them their symbols.
/// </summary>
internal sealed class GoldPatterns(
    GoldParameters parameters,
    GoldAttributes attributes,
    GoldSets sets,
    DiagnosticBag diagnostics
)
{
    private readonly bool _ignoresCase = !parameters.IsCaseSensitive;

    /// <summary>A lexer rule for each terminal that has a pattern.</summary>
    public List<LexerRule> Rules { get; } = [];

    public List<GoldGroup> Groups { get; } = [];

    /// <summary>Compares the names of terminals, whose case matters only in a case-sensitive grammar.</summary>
    public StringComparer TerminalComparer => _ignoresCase ? GoldNames.Comparer : StringComparer.Ordinal;

    /// <summary>Returns the pattern for one line break: CR LF, or one of the given characters.</summary>
    public static RegularExpression LineBreak(CodePointSet lineEnds) =>
        new RegularExpression.Union([
            RegularExpression.Literal("\r\n", ignoreCase: false),
            new RegularExpression.OneOf(lineEnds),
        ]);

    /// <summary>Fills <see cref="Rules"/> and <see cref="Groups"/>.</summary>
    /// <param name="definitions">All the definitions in the file.</param>
    /// <param name="uses">The terminals in the bodies of the grammar's rules.</param>
    /// <param name="fileStart">The location to give to the terminals that GOLD supplies.</param>
    /// <exception cref="SyntaxException">A definition is invalid.</exception>
    public void Read(List<GoldDefinition> definitions, List<GoldToken> uses, Location fileStart)
    {
        foreach (GoldDefinition definition in definitions.Where(definition => definition.DefinesTerminal))
        {
            AddOrMerge(ReadRule(definition));
        }

        List<GoldDefinition> delimiters = definitions.FindAll(definition => definition.DefinesDelimiter);
        Groups.AddRange(new GoldDelimiters(delimiters, ReadDelimiter, diagnostics).ReadGroups());
        Rules.RemoveAll(rule => OnlyOpensGroup(rule, uses));
        AddSuppliedTerminals(uses, fileStart);
    }

    /// <summary>Returns CR and LF, and Unicode's two separators unless the author's NewLine leaves those out.</summary>
    public CodePointSet LineEnds()
    {
        CodePointSet lineEnds = GoldPredefinedSets.AllNewline;
        LexerRule? newLine = FindRule(GoldNames.NewLine);
        if (newLine is not null)
        {
            lineEnds = lineEnds.Intersect(newLine.Pattern.FirstCharacters());
        }

        return lineEnds.Union(CodePointSet.Of('\r', '\n'));
    }

    private static LexerRule SuppliedNewLine(Location location) =>
        new(GoldNames.NewLine, Terminal: null, LineBreak(GoldPredefinedSets.AllNewline), location);

    /// <summary>
    /// Returns the rule with exactly this name, or else with this name in another case, or else null.
    /// </summary>
    private LexerRule? FindRule(string name) =>
        Rules.Find(rule => rule.Name == name) ?? Rules.Find(rule => GoldNames.AreEqual(rule.Name, name));

    private LexerRule ReadRule(GoldDefinition definition)
    {
        if (definition.Right.Count == 0)
        {
            throw new SyntaxException(definition.Location, $"'{definition.Name}' has no expression");
        }

        RegularExpression pattern = new GoldExpressionReader(definition, sets).Read();
        if (pattern.IsNullable)
        {
            diagnostics.Warning(
                DiagnosticCode.EmptyToken,
                definition.Location,
                $"'{definition.Name}' matches the empty string, which is never read as a token"
            );
        }

        return new LexerRule(definition.Name, Terminal: null, pattern.WithoutEmptyWord(), definition.Location)
        {
            IsLiteral = pattern.AsText() is not null,
            IgnoresCase = _ignoresCase,
        };
    }

    // A second definition of a terminal adds its alternatives to the first.
    private void AddOrMerge(LexerRule rule)
    {
        int index = Rules.FindIndex(earlier => TerminalComparer.Equals(earlier.Name, rule.Name));
        if (index < 0)
        {
            Rules.Add(rule);
            return;
        }

        var union = new RegularExpression.Union([Rules[index].Pattern, rule.Pattern]);
        Rules[index] = Rules[index] with { Pattern = union, IsLiteral = false };
    }

    // In GOLD 5 a delimiter is written like a terminal in a rule. So "Comment End = Stop" means the terminal Stop if
    // that is defined, and the text "Stop" if it is not.
    private LexerRule ReadDelimiter(GoldDefinition delimiter)
    {
        LexerRule? terminal = delimiter.Right.Count == 1 ? FindTerminalNamedBy(delimiter.Right[0]) : null;
        return terminal is null ? ReadRule(delimiter) : terminal with { Location = delimiter.Location };
    }

    private LexerRule? FindTerminalNamedBy(GoldToken token)
    {
        if (token.IsWord(GoldNames.NewLine))
        {
            return FindRule(token.Text) ?? SuppliedNewLine(token.Location);
        }

        return token.Kind switch
        {
            GoldTokenKind.Word => FindRule(token.Text),
            GoldTokenKind.Quoted => Rules.Find(rule => rule.Name == token.Text),
            _ => null,
        };
    }

    // With "Mark = '#' | '--'" and "Comment Line = Mark", Mark is not a token of its own, unless a rule uses it.
    private bool OnlyOpensGroup(LexerRule rule, List<GoldToken> uses) =>
        Groups.Exists(group => ReferenceEquals(group.Start.Pattern, rule.Pattern))
        && !uses.Exists(use => GoldNames.AreEqual(use.Text, rule.Name));

    // GOLD supplies Whitespace and NewLine if the grammar needs them and does not define them.
    private void AddSuppliedTerminals(List<GoldToken> uses, Location location)
    {
        bool suppliesWhitespace = FindRule(GoldNames.Whitespace) is null && parameters.HasAutoWhitespace;
        bool hasNewLine = FindRule(GoldNames.NewLine) is not null || attributes.IsVirtual(GoldNames.NewLine);
        if (!hasNewLine && NeedsNewLine(uses, suppliesWhitespace))
        {
            Rules.Add(SuppliedNewLine(location));
        }

        if (suppliesWhitespace)
        {
            Rules.Add(SuppliedWhitespace(location));
        }
    }

    // NewLine is needed if a rule uses it, or if a group stops at a line end that no other terminal can read.
    private bool NeedsNewLine(List<GoldToken> uses, bool suppliesWhitespace)
    {
        bool isUsedInRule = uses.Exists(use => use.IsWord(GoldNames.NewLine));
        bool endsGroup = Groups.Exists(group => group.IsLine || group.End.Name == GoldNames.NewLine);
        bool readsLineEnds = suppliesWhitespace || Rules.Exists(rule => rule.Pattern.FirstCharacters().Contains('\n'));
        return isUsedInRule || (endsGroup && !readsLineEnds);
    }

    private LexerRule SuppliedWhitespace(Location location)
    {
        CodePointSet blanks = GoldPredefinedSets.AllWhitespace;
        if (FindRule(GoldNames.NewLine) is not null)
        {
            blanks = blanks.Except(LineEnds());
        }

        var pattern = new RegularExpression.Repeat(new RegularExpression.OneOf(blanks), 1, null);
        return new LexerRule(GoldNames.Whitespace, Terminal: null, pattern, location);
    }
}
