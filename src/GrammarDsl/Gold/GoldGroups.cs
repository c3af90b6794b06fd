using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>A lexical group, such as <c>Comment Block</c>. One with no end is a line group.</summary>
/// <param name="Container">The terminal that its whole text makes.</param>
/// <param name="Start">What opens it.</param>
/// <param name="End">What closes it.</param>
internal sealed record GoldGroup(string Container, LexerRule Start, LexerRule? End)
{
    public string Name => $"{Container} {(End is null ? "Line" : "Block")}";
}

/// <summary>
/// Turns lexical groups into lexer rules: by <c>%until</c> where that will do, and otherwise by a mode.
/// </summary>
/// <param name="groups">All the groups.</param>
/// <param name="attributes">Their attributes.</param>
/// <param name="tokens">The other patterns, which a group that advances by token passes over whole.</param>
/// <param name="diagnostics">Takes the warnings.</param>
internal sealed class GoldGroups(
    List<GoldGroup> groups,
    GoldAttributes attributes,
    IReadOnlyList<LexerRule> tokens,
    DiagnosticBag diagnostics
)
{
    private readonly HashSet<GoldGroup> _doubted = [];
    private readonly Dictionary<(GoldGroup, bool IsPartial, Symbol?), int> _modes = [];

    /// <summary>The characters that end a line group.</summary>
    public required CodePointSet LineEnds { get; init; }

    /// <summary>The tokens that are also read inside a group, which they end.</summary>
    public HashSet<Symbol> EndingTokens { get; } = [];

    public List<string> Modes { get; } = [LexerDefinition.DefaultMode];

    public List<LexerRule> Rules { get; } = [];

    /// <summary>Adds a group whose text is a token, or is skipped.</summary>
    public void Add(GoldGroup group, Symbol? token) => Open(group, mode: 0, partial: token is not null, token);

    private bool Has(GoldGroup group, string key, string value) =>
        GoldAttributes.Same(attributes.Of(group.Name, key), value);

    private GoldGroup[] NestedIn(GoldGroup outer) =>
        Has(outer, "Nesting", "All") ? [.. groups]
        : Has(outer, "Nesting", "Self") ? [outer]
        :
        [
            .. groups.Where(inner =>
                (attributes.Of(outer.Name, "Nesting") ?? "")
                    .Split(',', StringSplitOptions.TrimEntries)
                    .Any(name => GoldAttributes.Same(name, inner.Name))
            ),
        ];

    private bool IsClosed(GoldGroup group) =>
        Has(group, "Ending", "Closed") || (group.End is not null && !Has(group, "Ending", "Open"));

    /// <summary>
    /// Whether nothing else can match where a group's opening does, so that a pattern may take the whole line.
    /// </summary>
    private bool IsUnrivalled(GoldGroup group) =>
        group.Start.Pattern.AsText() is { } opening
        && !opening.Any(char.IsLetter)
        && tokens
            .Concat(groups.Where(other => other != group).Select(other => other.Start))
            .All(rival =>
                rival.Pattern.AsText() is { } text
                    ? !text.StartsWith(opening, StringComparison.Ordinal)
                    : !rival.Pattern.FirstCharacters().Contains(char.ConvertToUtf32(opening, 0))
            );

    // Inside a token, all text is a part of it, until the outermost group closes.
    private void Open(GoldGroup group, int mode, bool partial, Symbol? token)
    {
        LexerRule start = group.Start with { Modes = [mode], IsPartial = partial };
        bool isPlain = NestedIn(group) is [] && !Has(group, "Advance", "Token");
        // A .pg file declares a name once in each mode, so a second group of that name gets a mode of its own.
        string name = token is null ? group.Name : group.Container;
        bool fitsOneRule = isPlain && !Rules.Exists(rule => rule.Name == name && rule.Modes[0] == mode);
        if (
            fitsOneRule
            && IsClosed(group)
            && group.End?.Pattern.AsText() is { } end
            && !(group.End.IgnoresCase && end.Any(char.IsLetter))
        )
        {
            Rules.Add(
                start with
                {
                    Name = name,
                    Terminal = token,
                    IsPartial = partial && token is null,
                    Until = new Closing(end),
                }
            );
            return;
        }

        if (fitsOneRule && group.End is null && !IsClosed(group) && mode == 0 && IsUnrivalled(group))
        {
            var line = new RegularExpression.Product([
                start.Pattern,
                new RegularExpression.Repeat(new RegularExpression.OneOf(LineEnds.Complement()), 0, null),
            ]);
            Rules.Add(
                start with
                {
                    Name = name,
                    Terminal = token,
                    IsPartial = false,
                    IsLiteral = false,
                    Pattern = line,
                }
            );
            return;
        }

        bool known = _modes.TryGetValue((group, partial, token), out int inside);
        if (!known)
        {
            inside = _modes[(group, partial, token)] = Modes.Count;
            Modes.Add(partial == (token is not null) ? group.Name : $"Inner {group.Name}");
        }

        Rules.Add(start with { Pushes = inside });
        if (!known)
        {
            Fill(group, inside, partial, token, isPlain);
        }
    }

    private void Fill(GoldGroup group, int mode, bool partial, Symbol? token, bool isPlain)
    {
        LexerRule Rule(string name, RegularExpression pattern) =>
            new(name, Terminal: null, pattern, group.Start.Location)
            {
                Modes = [mode],
                IsPartial = partial,
                IgnoresCase = group.Start.IgnoresCase,
            };
        RegularExpression lineEnd = new RegularExpression.Union([
            RegularExpression.Literal("\r\n", ignoreCase: false),
            new RegularExpression.OneOf(LineEnds),
        ]);
        RegularExpression end = IsClosed(group) ? group.End?.Pattern ?? lineEnd : new RegularExpression.Product([]);
        LexerRule Closing(RegularExpression pattern) =>
            Rule(token is null ? $"{group.Name} End" : group.Container, pattern) with
            {
                Terminal = token,
                IsPartial = partial && token is null,
                Pops = true,
                IsLiteral = pattern.AsText() is [_, ..],
            };

        LexerRule? endingToken = partial ? null : TokenThatEnds(group);
        RegularExpression piece = PieceOf(group, readsEnding: endingToken is not null);
        if (isPlain && !IsClosed(group) && endingToken is null)
        {
            Rules.Add(Closing(new RegularExpression.Repeat(piece, 0, null)));
            return;
        }

        if (endingToken is not null)
        {
            Rules.Add(endingToken with { Modes = [mode], Pops = true });
            EndingTokens.UnionWith(endingToken.Terminal is { } terminal ? [terminal] : []);
        }

        // An open group is left, with no text, where nothing else matches.
        Rules.Add(Closing(end));
        foreach (
            GoldGroup inner in NestedIn(group)
                .Where(inner => inner.Start.Pattern.AsText() is not { } text || text != end.AsText())
        )
        {
            Open(inner, mode, partial, token: null);
        }

        IEnumerable<RegularExpression> whole = Has(group, "Advance", "Token")
            ? tokens
                .Where(rule => rule.Terminal is not null && rule.Pattern.FixedLength() != 1)
                .Where(rule => IsClosed(group) || !IsEndingOf(group, rule))
                .Select(rule => rule.Pattern)
            : [];
        Rules.Add(Rule($"{group.Name} Text", new RegularExpression.Union([.. whole, piece])));
    }

    private bool HasLongOpenEnding(GoldGroup group) =>
        group.End is not null && !IsClosed(group) && !GoldOpenEnding.IsOneCharacter(group.End.Pattern);

    private static bool IsEndingOf(GoldGroup group, LexerRule token)
    {
        if (GoldAttributes.Same(token.Name, group.End?.Name ?? "NewLine"))
        {
            return true;
        }

        StringComparison comparison = token.IgnoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return token.Pattern.AsText() is { } text && text.Equals(group.End?.Pattern.AsText(), comparison);
    }

    /// <summary>
    /// A group that is skipped need not stop before a long ending: it can read that ending as the token that it is, and
    /// stop after it. That does not work inside another group, which must see the ending too.
    /// </summary>
    private LexerRule? TokenThatEnds(GoldGroup group) =>
        HasLongOpenEnding(group) && !groups.Exists(outer => NestedIn(outer).Contains(group))
            ? tokens.FirstOrDefault(token => IsEndingOf(group, token))
            : null;

    /// <summary>The least that a group's text goes on by.</summary>
    private RegularExpression PieceOf(GoldGroup group, bool readsEnding)
    {
        if (group.End is null)
        {
            return new RegularExpression.OneOf(LineEnds.Complement());
        }

        if (IsClosed(group) || readsEnding)
        {
            return new RegularExpression.OneOf(CodePointSet.All);
        }

        RegularExpression piece = GoldOpenEnding.PieceBefore(group.End);
        if (HasLongOpenEnding(group) && _doubted.Add(group))
        {
            string where =
                piece is RegularExpression.OneOf
                    ? "at any character that can start its ending"
                    : "where a part of its ending comes just before the ending, or at the end of the input";
            diagnostics.Warning(
                DiagnosticCode.Reading,
                group.End.Location,
                $"'{group.Name}' has an open ending of several characters, so it ends too early {where}",
                "The lexer cannot look ahead. Ending = Closed is exact, and makes the ending a part of the group."
            );
        }

        return piece;
    }
}
