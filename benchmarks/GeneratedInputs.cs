namespace Parsergen.Benchmarks;

/// <summary>Inputs drawn from a fixed seed.</summary>
internal sealed class GeneratedInputs
{
    private static readonly string[] Words =
    [
        "id",
        "name",
        "index",
        "count",
        "self",
        "result",
        "options",
        "total_size",
        "item",
        "key",
        "format",
        "parent",
        "i",
        "n",
        "buffer",
        "line",
    ];
    private readonly Random _random = new(1);

    private string Word => Words[_random.Next(Words.Length)];

    private string Number =>
        _random.Next(3) == 0 ? $"{_random.Next(1, 100)}.{_random.Next(100)}" : $"{_random.Next(1, 1000)}";

    public string Json(int records) => $"[{Repeat(records, ",", () => $"\n  {Record(2, "\n    ")}")}\n]\n";

    /// <summary>One record on each line.</summary>
    public string JsonRecords(int records) => Repeat(records, "", () => $"{Record(2, "")}\n");

    /// <summary>Lines in the Common Log Format.</summary>
    public string AccessLog(int lines) =>
        Repeat(lines, "", () =>
            $"192.0.2.{_random.Next(256)} - - [01/Dec/2026:08:{_random.Next(60):D2}:00 +0000] "
            + $"\"GET /{Repeat(_random.Next(1, 5), "/", () => Word)} HTTP/1.1\" 200 {_random.Next(100_000)}\n"
        );

    public string Arithmetic(int terms) => Repeat(terms, " + ", () => Term(3));

    public string Lua(int functions) =>
        Repeat(functions, "\n", () =>
            $"-- Finds the {Word} of the {Word}.\nfunction M.{Word}({Word}, {Word}){Block(2, "\n")}end\n"
        );

    private static string Repeat(int count, string between, Func<string> part) =>
        string.Join(between, Enumerable.Range(0, count).Select(_ => part()));

    private string Record(int depth, string indent) =>
        $"{{{Repeat(_random.Next(2, 8), ",", () => $"{indent}\"{Word}\": {Value(depth, indent)}")}}}";

    private string Value(int depth, string indent) =>
        _random.Next(depth == 0 ? 6 : 8) switch
        {
            0 or 1 => Number,
            2 or 3 => $"\"{Repeat(_random.Next(1, 6), " ", () => Word)}\"",
            4 => $"\"{Word} é\\n{Word}\"",
            5 => _random.Next(2) == 0 ? "true" : "null",
            6 => $"[{Repeat(_random.Next(6), ", ", () => Value(0, indent))}]",
            _ => Record(depth - 1, indent + "  "),
        };

    private string Term(int depth) =>
        (depth == 0 ? 0 : _random.Next(6)) switch
        {
            0 => Number,
            1 => $"({Term(depth - 1)} + {Term(depth - 1)})",
            2 => $"({Term(depth - 1)} - {Term(depth - 1)})",
            3 => $"{Term(depth - 1)} * {Term(depth - 1)}",
            4 => $"{Term(depth - 1)} / {Number}",
            _ => $"(-{Number})",
        };

    private string Block(int depth, string indent) =>
        Repeat(_random.Next(1, 6), "", () => $"{indent}    {Statement(depth, indent + "    ")}") + indent;

    private string Statement(int depth, string indent) =>
        _random.Next(depth == 0 ? 4 : 7) switch
        {
            0 => $"local {Word} = {Expression(2)}",
            1 => $"{Word}.{Word} = {Expression(2)}",
            2 => $"{Word}:{Word}({Expression(1)}) -- the {Word} comes first",
            3 => $"if not {Word} then return {Expression(1)} end",
            4 => $"if {Expression(2)} then{Block(depth - 1, indent)}else{Block(depth - 1, indent)}end",
            5 => $"for {Word}, {Word} in pairs({Word}) do{Block(depth - 1, indent)}end",
            _ => $"while {Word} < #{Word} do{Block(depth - 1, indent)}end",
        };

    private string Expression(int depth) =>
        _random.Next(depth == 0 ? 4 : 9) switch
        {
            0 or 1 => Word,
            2 => Number,
            3 => $"'{Word} {Word}'",
            4 =>
                $"{Expression(depth - 1)} {new[] { "+", "*", "..", "==", "and", "or" }[_random.Next(6)]} {Expression(depth - 1)}",
            5 => $"{Word}({Expression(depth - 1)}, {Expression(depth - 1)})",
            6 => $"{Word}[{Expression(depth - 1)}]",
            7 => $"{Word}.{Word}",
            _ => $"{{ {Word} = {Expression(depth - 1)}, {Expression(depth - 1)} }}",
        };
}
