using CsCheck;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

/// <summary>Precedence advice for random sets of operators, against precedence climbing.</summary>
public class OperatorAdviceTests
{
    private static readonly Level[] Customary =
    [
        new("%right", ["?"]),
        new("%left", ["<", ">"]),
        new("%left", ["&"]),
        new("%left", ["+", "-"]),
        new("%left", ["*", "/"]),
        new("%right", ["-", "~"], IsPrefix: true),
        new("%right", ["^"]),
    ];

    public enum Style
    {
        /// <summary>Some of the customary levels are declared.</summary>
        Partly,

        /// <summary>Levels in any order have names, which only %prec uses.</summary>
        Named,

        /// <summary>Levels in any order are declared, and the infix operators are a rule of their own.</summary>
        OperatorRule,
    }

    [Theory]
    [InlineData(Notation.Pg, Style.Partly)]
    [InlineData(Notation.Pg, Style.Named)]
    [InlineData(Notation.Pg, Style.OperatorRule)]
    [InlineData(Notation.Yacc, Style.Partly)]
    [InlineData(Notation.Yacc, Style.Named)]
    [InlineData(Notation.Yacc, Style.OperatorRule)]
    [InlineData(Notation.Cfg, Style.Partly)]
    [InlineData(Notation.Cfg, Style.OperatorRule)]
    public void The_trees_are_those_of_precedence_climbing(Notation notation, Style style) => Gen.Int.Holds(10, seed =>
        {
            var random = new Random(seed);
            Level[] levels = DrawLevels(random, notation, style);
            var given = new CheckedGrammar(Write(levels, random, notation, style), notation);

            CheckedGrammar edited = given.Follow();

            edited.Model.Conflicts.ShouldBeEmpty($"{given}");
            for (int count = 0; count < 20; count++)
            {
                string[] input = [.. DrawExpression(levels, random, depth: 3)];
                edited
                    .Group(string.Join(' ', input))
                    .ShouldBe(Climb(levels, new Queue<string>(input), least: 0), edited.Text);
            }
        });

    private static Level[] DrawLevels(Random random, Notation notation, Style style)
    {
        // A prefix '-' needs %prec, unless there is no infix one.
        bool hasSign = notation != Notation.Cfg && style != Style.OperatorRule;
        Level[] levels =
        [
            .. Customary
                .Where(level => level.Operators.Contains("+") || random.Next(3) > 0)
                .Select(level => level.IsPrefix && !hasSign ? level with { Operators = ["~"] } : level),
        ];
        if (style == Style.Partly)
        {
            return levels;
        }

        random.Shuffle(levels);
        return Array.ConvertAll(levels, level => level with { Keyword = random.Next(2) == 0 ? "%left" : "%right" });
    }

    private static string Write(Level[] levels, Random random, Notation notation, Style style)
    {
        List<string> lines = notation == Notation.Pg ? ["%skip Space / /"] : [];
        List<string> alternatives = ["'n'", "'(' E ')'"];
        List<string> operators = [];
        foreach ((int index, Level level) in levels.Index())
        {
            string[] tokens = [.. level.Operators.Select(sign => $"'{sign}'")];
            if (style != Style.Partly)
            {
                lines.Add($"{level.Keyword} {(style == Style.Named ? $"L{index}" : string.Join(' ', tokens))}");
            }
            else if (!level.IsPrefix && tokens[0] != "'+'" && random.Next(2) == 0)
            {
                lines.Add($"{level.Keyword} {tokens[random.Next(tokens.Length)]}");
            }

            foreach (string token in tokens)
            {
                if (style == Style.OperatorRule && !level.IsPrefix && token != "'?'")
                {
                    operators.Add(token);
                    continue;
                }

                string infix = token == "'?'" ? "E '?' E ':' E" : $"E {token} E";
                alternatives.Add(
                    (level.IsPrefix ? $"{token} E" : infix) + (style == Style.Named ? $" %prec L{index}" : "")
                );
            }
        }

        string arrow = notation == Notation.Yacc ? ":" : "->";
        string end = notation == Notation.Cfg ? "" : " ;";
        string bar = random.Next(2) == 0 ? " | " : "\n  | ";
        alternatives.AddRange(operators is [] ? [] : ["E Op E"]);
        lines.AddRange(notation == Notation.Yacc ? ["%%"] : []);
        lines.Add($"E {arrow} {string.Join(bar, alternatives.OrderBy(_ => random.Next()))}{end}");
        lines.AddRange(operators is [] ? [] : [$"Op {arrow} {string.Join(bar, operators)}{end}"]);
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> DrawExpression(Level[] levels, Random random, int depth)
    {
        if (depth == 0 || random.Next(8) == 0)
        {
            return ["n"];
        }

        IEnumerable<string> Operand() => DrawExpression(levels, random, depth - 1);
        Level level = levels[random.Next(levels.Length)];
        string sign = level.Operators[random.Next(level.Operators.Length)];
        return sign switch
        {
            _ when random.Next(10) == 0 => ["(", .. Operand(), ")"],
            _ when level.IsPrefix => [sign, .. Operand()],
            "?" => [.. Operand(), "?", .. Operand(), ":", .. Operand()],
            _ => [.. Operand(), sign, .. Operand()],
        };
    }

    private static string Climb(Level[] levels, Queue<string> input, int least)
    {
        int LevelOf(string sign, bool isPrefix) =>
            Array.FindIndex(levels, level => level.IsPrefix == isPrefix && level.Operators.Contains(sign));

        string first = input.Dequeue();
        string left = first switch
        {
            "n" => first,
            "(" => $"[( {Climb(levels, input, least: 0)} {input.Dequeue()}]",
            _ => $"[{first} {Climb(levels, input, LevelOf(first, isPrefix: true))}]",
        };
        while (input.TryPeek(out string? sign) && LevelOf(sign, isPrefix: false) >= least)
        {
            int level = LevelOf(input.Dequeue(), isPrefix: false);
            string middle = sign == "?" ? $"? {Climb(levels, input, least: 0)} {input.Dequeue()}" : sign;
            left = $"[{left} {middle} {Climb(levels, input, levels[level].Keyword == "%left" ? level + 1 : level)}]";
        }

        return left;
    }

    private sealed record Level(string Keyword, string[] Operators, bool IsPrefix = false);
}
