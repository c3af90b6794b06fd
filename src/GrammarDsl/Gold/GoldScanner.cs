using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

internal enum GoldKind
{
    /// <summary><c>"Name"</c></summary>
    Parameter,

    /// <summary><c>&lt;Name&gt;</c></summary>
    Rule,

    /// <summary><c>{Name}</c>, or the list after <c>@=</c>.</summary>
    SetName,

    /// <summary><c>[abc]</c></summary>
    Set,
    Word,
    Quoted,
    Mark,
}

internal sealed record GoldToken(GoldKind Kind, Location Location)
{
    /// <summary>What it says, without its delimiters. Two quotes in a row stand for one.</summary>
    public string Text =>
        field ??= Kind switch
        {
            GoldKind.Word or GoldKind.Mark => Location.Text,
            GoldKind.Quoted => Location.Text == "''" ? "'" : Location.Text[1..^1],
            GoldKind.Set => string.Concat(
                Location.Text[1..^1].Split('\'').Select((part, at) => at % 2 == 1 && part == "" ? "'" : part)
            ),
            _ => string.Join(' ', Location.Text[1..^1].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
        };

    public bool IsTerminal => Kind is GoldKind.Word or GoldKind.Quoted;

    public bool Is(string mark) => Kind == GoldKind.Mark && Text == mark;
}

/// <summary>A definition: what it defines, its <c>=</c>, <c>::=</c> or <c>@=</c>, and the rest.</summary>
internal sealed record GoldDefinition(List<GoldToken> Left, GoldToken Sign, List<GoldToken> Right)
{
    public string Name => string.Join(' ', Left.Select(word => word.Text));

    public Location Location => Left[0].Location.Through(Left[^1].Location);
}

/// <summary>
/// Cuts a GOLD grammar into definitions. One ends with its line, unless the next starts with an operator.
/// </summary>
internal static partial class GoldScanner
{
    [GeneratedRegex(
        """
            \G( (?<Line>[\r\n]) | [\s\uFEFF\x1A] | !\*.*?\*! | (?<Unclosed>!\*).* | ![^\r\n]*
            | (?<Parameter>"[^"\r\n]*") | (?<Rule><[^<>'\r\n]*>)
            | (?<SetName>\{(?<=@=\s*\{)(?>[^{}!]+|!\*.*?\*!|![^\r\n]*|\{[^{}]*\})*\} | \{[^{}]*\})
            | (?<Set>\[([^\]'\r\n]|'[^'\r\n]*')*\]) | (?<Quoted>'[^'\r\n]*') | (?<Word>[\w.-]+)
            | (?<Mark>::=|@=|[=|+*?()]) | (?<Unclosed>["'<\[{])[^\r\n]* | (?<Stray>[\uD800-\uDBFF]?.) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline
    )]
    private static partial Regex Next { get; }

    public static List<GoldDefinition> Scan(SourceFile file, DiagnosticBag diagnostics)
    {
        List<List<GoldToken>> lines = [];
        (bool fresh, bool broken) = (true, false);
        for (Match match = Next.Match(file.Text); match.Success; match = match.NextMatch())
        {
            Group group = match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success) ?? match;
            (string kind, Location location) = (group.Name, file.At(group.Index, group.Index + group.Length));
            if (kind == "Line")
            {
                (fresh, broken) = (true, false);
            }
            else if (kind is "Unclosed" or "Stray")
            {
                // A description often has an apostrophe in it, and nothing depends on its text.
                if (
                    broken
                    || (
                        !fresh
                        && group.Value != "!*"
                        && lines
                            is [
                                ..,
                                [{ Kind: GoldKind.Parameter, Text: "Name" or "Version" or "Author" or "About" }, ..],
                            ]
                    )
                )
                {
                    continue;
                }

                broken = true;
                diagnostics.Error(
                    DiagnosticCode.Syntax,
                    location,
                    kind == "Stray"
                        ? $"unexpected {Wording.Quote(group.Value)}"
                        : $"this {Wording.Quote(group.Value)} is never closed",
                    "For the character itself, put it in single quotes. A single quote is written ''."
                );
            }
            else if (group != match && Enum.TryParse(kind, out GoldKind known))
            {
                var token = new GoldToken(known, location);
                if (
                    lines.Count == 0
                    || (fresh && token is not ({ Kind: GoldKind.Mark } or { Kind: GoldKind.Word, Text: "-" }))
                )
                {
                    lines.Add([]);
                }

                lines[^1].Add(token);
                fresh = false;
            }
        }

        return diagnostics.HasErrors ? [] : Split(lines, diagnostics);
    }

    private static List<GoldDefinition> Split(List<List<GoldToken>> lines, DiagnosticBag diagnostics)
    {
        List<GoldDefinition> definitions = [];
        foreach (List<GoldToken> line in lines)
        {
            int sign = line.FindIndex(token => token.Is("=") || token.Is("::=") || token.Is("@="));
            if (
                sign > 0
                && line[..sign] is var left
                && (sign == 1 || left.TrueForAll(word => word.IsTerminal))
                && (left[0].Kind == GoldKind.Rule) == line[sign].Is("::=")
            )
            {
                definitions.Add(new GoldDefinition(left, line[sign], line[(sign + 1)..]));
            }
            else if (
                sign < 0
                && definitions is [.., { Left: [{ Kind: GoldKind.Parameter }] } parameter]
                && line.TrueForAll(word => word.Kind == GoldKind.Quoted)
            )
            {
                parameter.Right.AddRange(line);
            }
            else
            {
                diagnostics.Error(
                    DiagnosticCode.Syntax,
                    line[0].Location,
                    "this line starts no definition",
                    "One reads: \"Parameter\" = value, {Set} = [abc], Terminal = expression, or <Rule> ::= symbols.",
                    "A line that goes on from the last starts with '|'."
                );
            }
        }

        return definitions;
    }
}
