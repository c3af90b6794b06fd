using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Generators.CSharp;

/// <summary>The runtime's tables as array literals, each a list of lines.</summary>
internal sealed class TablesView
{
    public TablesView(ParserModel model, TypeNames types)
    {
        Types = types;
        LexerTable lexer = RuntimeTables.PackLexer(model.Definition, model.Lexer);
        Closers =
        [
            .. lexer.Closers.Select(closer =>
                closer?.Parts is var (before, after, lead, trail)
                    ? $"new({CSharpText.String(before)}, {CSharpText.String(after)}, {lead}, {trail})"
                    : "null"
            ),
        ];
        HasWords = lexer.Words is not null;
        ParseTable table = model.Pack();
        TerminalCount = table.Symbols.TerminalCount;
        HasModeNames = lexer.ModeNames.Count > 0;
        Symbols = [Strings("Names", table.Symbols.Names), Numbers("Rules", table.Symbols.Rules)];
        Lexer =
        [
            Numbers("RangeStarts", lexer.RangeStarts),
            Numbers("RangeClasses", lexer.RangeClasses),
            .. Packed("Move", lexer.Moves),
            Numbers("ModeStarts", lexer.ModeStarts),
            Numbers("Accepts", lexer.Accepts),
            Numbers("Terminals", lexer.Terminals),
            Numbers("ModeChanges", lexer.ModeChanges),
            Strings("Names", lexer.Names) with
            {
                Type = "string?[]",
            },
            .. HasModeNames ? new[] { Strings("ModeNames", lexer.ModeNames) } : [],
            .. lexer.Words is { } words
                ? new[] { Strings("Words", words.Texts), Numbers("WordTerminals", words.Terminals) }
                : [],
        ];
        Parser =
        [
            Numbers("Heads", table.Productions.Heads),
            Numbers("Alternatives", table.Productions.Alternatives),
            Numbers("BodyStarts", table.Productions.Starts),
            Numbers("Bodies", table.Productions.Bodies),
            Numbers("Entries", table.Entries),
            Numbers("LevelMarks", [.. table.LevelMarks!]),
            .. table is LrTable lr ? Of(lr) : Of((LlTable)table),
        ];
        IsLr = table is LrTable;
    }

    public TypeNames Types { get; }

    public int TerminalCount { get; }

    public bool IsLr { get; }

    public bool HasWords { get; }

    public bool HasModeNames { get; }

    public string[] Closers { get; }

    public ArrayView[] Symbols { get; }

    public ArrayView[] Lexer { get; }

    public ArrayView[] Parser { get; }

    private static ArrayView[] Of(LrTable table) =>
        [
            .. Packed("Action", table.Actions),
            .. Packed("Goto", table.Gotos),
            Numbers("DefaultSets", table.DefaultSets),
            Numbers("Sets", table.Sets),
            Numbers("KernelStarts", table.KernelStarts),
            Numbers("Kernels", table.Kernels),
        ];

    private static ArrayView[] Of(LlTable table) => [.. Packed("Prediction", table.Predictions)];

    private static ArrayView[] Packed(string name, PackedTable table) =>
        [
            Numbers($"{name}Offsets", table.Offsets),
            Numbers($"{name}Defaults", table.Defaults),
            Numbers($"{name}Columns", table.Columns),
            Numbers($"{name}Values", table.Values),
        ];

    private static ArrayView Numbers(string name, int[] values) =>
        new("global::System.ReadOnlySpan<int>", name, CSharpText.Wrap(values.Select(CSharpText.Number)));

    private static ArrayView Strings(string name, IEnumerable<string?> values) =>
        new("string[]", name, CSharpText.Wrap(values.Select(CSharpText.String)));

    internal sealed record ArrayView(string Type, string Name, List<string> Lines);
}
