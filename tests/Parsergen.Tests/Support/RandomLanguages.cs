using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Support;

/// <summary>
/// Generators of grammars, expressions and automata over a, b and c, and slow, plain readings of them.
/// </summary>
internal static class RandomLanguages
{
    public static StepLog Quiet => new(Limits.Default);

    /// <summary>Course notation, with useless symbols, cycles and empty languages among it.</summary>
    public static Gen<string> Grammars { get; } =
        Gen.OneOf("a", "b", "c", "a", "S", "A", "B", "C")
            .Array[0, 3]
            .Array[1, 3]
            .Array[4]
            .Select(rules =>
                string.Concat(
                    rules.Select(
                        (bodies, at) =>
                            $"<{"SABC"[at]}> -> {string.Join(" | ", bodies.Select(body => string.Join(' ', body)).Distinct())}\n"
                    )
                )
            );

    public static Gen<string> Expressions { get; } = Expression(4);

    public static Gen<string> Automata { get; } =
        Gen.Select(
            Gen.Int[0, 3].Array[1, 2],
            Gen.Int[0, 3].Array[0, 2],
            Gen.Select(Gen.Int[0, 3], Gen.Char["aabbcε"], Gen.Int[0, 3], (from, letter, to) =>
                $"{from} {letter} -> {to}"
            ).Array[0, 9],
            (initial, final, moves) =>
                $"alphabet a b c\ninitial {string.Join(' ', initial)}\nfinal "
                + $"{string.Join(' ', final)}\n{string.Join('\n', moves)}"
        );

    public static Language Read(string text, Notation notation)
    {
        var diagnostics = new DiagnosticBag();
        return LanguageReader.Read(new SourceFile("test", text), notation, Limits.Default, diagnostics)
            ?? throw new ArgumentException(
                $"{string.Join('\n', diagnostics.Drain().Select(found => found.Message))}\n{text}"
            );
    }

    /// <summary>The language once it has been written as text and read again.</summary>
    public static Language Reread(this Language language) =>
        Read(
            string.Join('\n', LanguageWriter.Write(language)),
            language switch
            {
                Language.OfGrammar => Notation.Cfg,
                Language.OfAutomaton => Notation.Fa,
                Language.OfPushdown => Notation.Pda,
                _ => Notation.Re,
            }
        );

    public static HashSet<string> Words(this Language language, int longest = 4) =>
        [.. new WordList(language, longest, Limits.Default).All.Select(word => string.Concat(word))];

    public static void ShouldBeTheWords(this IEnumerable<string> actual, IEnumerable<string> expected) =>
        string.Join(',', actual.Order(StringComparer.Ordinal).Select(word => $"'{word}'"))
            .ShouldBe(string.Join(',', expected.Distinct().Order(StringComparer.Ordinal).Select(word => $"'{word}'")));

    private static Gen<string> Expression(int depth)
    {
        if (depth == 0)
        {
            return Gen.Char["aaabbbcε∅"].Select(leaf => $"{leaf}");
        }

        Gen<string> part = Expression(depth - 1);
        return Gen.OneOf(
            Expression(0),
            Gen.Select(part, part, (one, other) => $"({one}+{other})"),
            Gen.Select(part, part, string.Concat),
            Gen.Select(part, part, string.Concat),
            part.Select(body => $"({body})*")
        );
    }
}
