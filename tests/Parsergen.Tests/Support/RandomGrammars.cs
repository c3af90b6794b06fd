using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Tests.Support;

/// <summary>Generators of .pg text over the letters a, b and c.</summary>
internal static class RandomGrammars
{
    private static readonly Gen<string> Symbol = Gen.OneOf("'a'", "'b'", "'c'", "'a'", "'b'", "'c'", "S", "A", "B");

    public static Gen<string> Bnf { get; } = Rules(Symbol);

    public static Gen<string> Ebnf { get; } = EbnfOver(Symbol);

    /// <summary>Precedence lines for the three letters, in some order.</summary>
    public static Gen<string> Levels { get; } =
        Gen.Select(
            Gen.OneOf("abc", "acb", "bac", "bca", "cab", "cba"),
            Gen.OneOf("%left", "%right", "%nonassoc", "%precedence").Array[3],
            (tokens, kinds) => string.Concat(kinds.Zip(tokens, (kind, token) => $"{kind} '{token}'\n"))
        );

    /// <summary>Those that have no error, a few short words, and a property.</summary>
    public static Gen<string> Such(this Gen<string> grammars, ParsingMethod method, Func<ParserModel, bool> wanted) =>
        new Filtered(grammars, text =>
            Load.TryModel(text, method, new DiagnosticBag()) is { } model
            && wanted(model)
            && Oracle.Words(model.Grammar, 4).Count >= 4
        );

    /// <summary>Those whose text has a property, however rare it is.</summary>
    public static Gen<string> Such(this Gen<string> grammars, Func<string, bool> wanted) =>
        new Filtered(grammars, wanted);

    /// <summary>EBNF over other symbols than the three letters. The rules are still S, A and B.</summary>
    public static Gen<string> EbnfOver(Gen<string> symbol) => Rules(Item(symbol, depth: 2));

    private static Gen<string> Rules(Gen<string> item) =>
        Sequence(item, 3)
            .Array[1, 3]
            .Array[3]
            .Select(rules =>
                string.Concat(
                    rules.Select(
                        (alternatives, at) => $"{"SAB"[at]} -> {string.Join(" | ", alternatives.Distinct())} ;\n"
                    )
                )
            );

    private static Gen<string> Sequence(Gen<string> item, int longest) =>
        item.Array[0, longest].Select(items => string.Join(' ', items));

    private static Gen<string> Item(Gen<string> symbol, int depth)
    {
        Gen<string> atom =
            depth == 0
                ? symbol
                : Gen.Frequency(
                    (5, symbol),
                    (
                        1,
                        Sequence(Item(symbol, depth - 1), 2)
                            .Array[1, 2]
                            .Select(options => $"({string.Join(" | ", options)})")
                    )
                );
        return Gen.Frequency(
            (6, atom),
            (2, Gen.Select(atom, Gen.OneOf("?", "*", "+"), (body, mark) => body + mark)),
            (
                1,
                Gen.Select(atom, Gen.OneOf("**", "++"), atom, (body, mark, separator) => $"({body} {mark} {separator})")
            )
        );
    }

    // CsCheck's own Where gives up after a hundred misses, and few random grammars are LL(1).
    private sealed class Filtered(Gen<string> grammars, Func<string, bool> wanted) : Gen<string>
    {
        public override string Generate(PCG pcg, Size? min, out Size size)
        {
            string text;
            do
            {
                text = grammars.Generate(pcg, null, out size);
            } while (!wanted(text));
            return text;
        }
    }
}
