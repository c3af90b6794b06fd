using Parsergen.Cli.Invoking;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Workbench;

/// <summary>The workbench's examples: the grammars that this assembly embeds, each with an input.</summary>
internal static class Examples
{
    public static WorkbenchSource[] All() =>
        [
            Of("Sums and products", "expressions.cfg", "id + id * id"),
            Of("The same for LL(1)", "expressions-ll1.cfg", "id + id * id"),
            Of("An ambiguous sentence", "telescope.cfg", "l'homme observe le chien avec un télescope"),
            Of("aⁿbⁿcⁿ", "anbncn.cfg", "aabbcc"),
            Of("A calculator", "arithmetic.pg", "2 + 3 * 4"),
            Of("JSON", "json.pg", "{\"a\": [1, true]}"),
            Of("French", "french.pg", "L'élève observe une étoile."),
            Of("Lua", "lua.pg", "local x = f(1) + 2"),
            new("An expression", "re", "(a+b)*abb", "aabb"),
            Of("A finite automaton", "even-a.fa", "abba"),
            Of("A pushdown automaton", "mirror.pda", "abba"),
        ];

    private static WorkbenchSource Of(string name, string file, string input)
    {
        using var reader = new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream(file)!);
        return new WorkbenchSource(
            name,
            Keywords.Of(LanguageReader.NotationOf(file)!.Value),
            reader.ReadToEnd(),
            input
        );
    }
}
