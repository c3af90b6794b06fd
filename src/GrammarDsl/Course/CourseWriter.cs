using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course.Doubts;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course;

/// <summary>Writes a grammar in spaced course notation that reads back as the same grammar.</summary>
public static partial class CourseWriter
{
    private const int Width = 100;

    /// <summary>
    /// A word or a mark that cannot be taken for anything else. A closing mark can be taken for punctuation.
    /// </summary>
    [GeneratedRegex(@"^([\p{Ll}\p{Lo}\p{Nd}][\p{Ll}\p{Lo}\p{Nd}\p{M}_]*|[()\[\]{}<>]|[-+*/=!&^~@?:×÷¬∧∨]+|[,.;])$")]
    private static partial Regex BareTerminal { get; }

    [GeneratedRegex(@"^\p{Lu}\w*'*$")]
    private static partial Regex BareNonterminal { get; }

    /// <summary>The lines of the file. Productions keep their order.</summary>
    public static List<string> Write(PhraseGrammar grammar)
    {
        HashSet<Symbol> defined =
        [
            .. grammar
                .Productions.Where(production => production.Left.Length == 1)
                .Select(production => production.Left[0]),
        ];

        // With no space in any right side, only quotes and brackets show that a word is one symbol.
        bool spaced = grammar.Productions.Any(production => production.Right.Length > 1);
        HashSet<string> taken = [];
        string[] names =
        [
            .. grammar.Symbols.Select(
                (info, at) =>
                    at < grammar.TerminalCount
                        ? Terminal(info.Literal ?? info.Name, spaced)
                        : Nonterminal(info.Name, spaced && defined.Contains(new Symbol(at)), taken)
            ),
        ];
        for (int terminal = 1; terminal < grammar.TerminalCount; terminal++)
        {
            names[terminal] =
                taken.Contains(names[terminal]) || names[terminal] is "," or "." or ";"
                    ? Quote(names[terminal])
                    : names[terminal];
        }

        QuoteDoubtful(grammar, names);

        string Spell(IEnumerable<Symbol> symbols) =>
            string.Join(' ', symbols.Select(symbol => names[symbol.Index]).DefaultIfEmpty("ε"));
        List<string> lines =
            grammar.Productions is [{ Left: [Symbol first] }, ..] && first == grammar.Start
                ? []
                : [$"%start {names[grammar.Start.Index]}"];
        lines.AddRange(
            grammar
                .Symbols.Index()
                .Where(symbol => symbol.Item.Precedence is not null)
                .GroupBy(symbol => symbol.Item.Precedence!.Value, symbol => new Symbol(symbol.Index))
                .OrderBy(level => level.Key.Level)
                .Select(level => $"{level.Key.Directive} {Spell(level)}")
        );
        lines.AddRange(
            Rules(grammar.Productions.Select(production => (Spell(production.Left), Spell(production.Right))))
        );
        return lines;
    }

    internal static bool IsBareTerminal(string text) =>
        BareTerminal.IsMatch(text)
        && LookAlikes.Upright(text) == text
        && EmptyWordSigns.LikenessOf(text) < Likeness.Certain
        && !TrailingComments.HasMark(text)
        && !text.Contains("::=", StringComparison.Ordinal);

    // The notation has no escapes, so a character that does not show is written as its name.
    internal static string Quote(string text) =>
        Wording.Visible(text) switch
        {
            var shown when !shown.Contains('\'') => $"'{shown}'",
            var shown when !shown.Contains('"') => $"\"{shown}\"",
            var shown => $"“{shown}”",
        };

    /// <summary>
    /// Puts in quotes the terminals that the reader would doubt. New quotes can make other marks stand out.
    /// </summary>
    private static void QuoteDoubtful(PhraseGrammar grammar, string[] names)
    {
        bool IsBare(Symbol symbol) => grammar.IsTerminal(symbol) && names[symbol.Index] == grammar[symbol].Text;

        // The reader takes a dash or a star at the start of a line for a bullet.
        HashSet<string> doubtful =
        [
            .. grammar
                .Productions.Select(production => names[production.Left[0].Index])
                .Where(name => name is "-" or "*"),
        ];
        do
        {
            for (int terminal = 1; terminal < grammar.TerminalCount; terminal++)
            {
                if (doubtful.Contains(names[terminal]))
                {
                    names[terminal] = Quote(names[terminal]);
                }
            }

            // All the pieces have one place, so that none touches the next.
            Location place = new SourceFile("", " ").Whole;
            Piece PieceOf(Symbol symbol) =>
                grammar.IsTerminal(symbol)
                    ? new Piece(IsBare(symbol) ? PieceKind.Word : PieceKind.Quoted, grammar[symbol].Text, place)
                    : new Piece(PieceKind.Angled, names[symbol.Index].Trim('<', '>'), place);
            List<CourseSyntax.Production> productions =
            [
                .. grammar.Productions.Select(production => new CourseSyntax.Production(
                    [.. production.Left.Select(PieceOf)],
                    [.. production.Right.Select(PieceOf)],
                    place
                )),
            ];
            var doubts = new CourseDoubts(productions, piece => piece.Kind != PieceKind.Angled, declared: []);
            doubtful = [.. doubts.Find(isBnf: false, doubtsWords: true).Select(doubt => doubt.Piece.Text)];
            doubtful.UnionWith([.. doubtful.Select(ClosingBracketOf)]);
        } while (doubtful.Overlaps(names.Take(grammar.TerminalCount).Skip(1)));
    }

    private static string ClosingBracketOf(string text) =>
        text switch
        {
            "(" => ")",
            "[" => "]",
            "{" => "}",
            _ => text,
        };

    private static string Terminal(string text, bool spaced) =>
        IsBareTerminal(text) && (spaced || text.Length == 1) ? text : Quote(text);

    private static string Nonterminal(string name, bool mayBeLong, HashSet<string> taken)
    {
        string legal = string.Concat(Wording.Visible(name).Select(letter => letter is '<' or '>' or '|' ? '_' : letter))
            .Trim();
        legal = legal is [char first, ..] && (char.IsLetter(first) || first == '_') ? legal : $"_{legal}";
        while (!taken.Add(legal))
        {
            legal += "'";
        }

        return
            BareNonterminal.IsMatch(legal)
            && LookAlikes.Upright(legal) == legal
            && EmptyWordSigns.LikenessOf(legal) < Likeness.Certain
            && (mayBeLong || legal.TrimEnd('\'').Length == 1)
            ? legal
            : $"<{legal}>";
    }

    private static IEnumerable<string> Rules(IEnumerable<(string Left, string Right)> productions)
    {
        string? before = null;
        string? lastRight = null;
        var line = new StringBuilder();
        foreach ((string left, string right) in productions)
        {
            // The reader doubts the bar of S -> S | S, so the second production starts a rule of its own.
            bool continues = left == before && !(right == left && lastRight == left);
            if (before is not null && (!continues || line.Length + right.Length > Width))
            {
                yield return line.ToString();
                line.Clear().Append(' ', continues ? left.Length + 1 : 0);
            }

            line.Append(continues ? " | " : $"{left} -> ").Append(right);
            before = left;
            lastRight = right;
        }

        if (before is not null)
        {
            yield return line.ToString();
        }
    }
}
