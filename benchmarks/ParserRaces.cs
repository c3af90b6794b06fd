using System.Text.Json;
using Parsergen.Benchmarks.Peers;
using Pidgin;

namespace Parsergen.Benchmarks;

/// <summary>Generated parsers against their peers.</summary>
internal static class ParserRaces
{
    private static readonly Lazy<Func<Input, bool>?> Bison = new(BisonPeer.Json);

    public static IEnumerable<Race> Json(Input input)
    {
        var lalr = new JsonParser();
        var ll = new Descent.JsonParser();
        Contender? Validator(string name, Func<Input, bool>? validate) => Validating(name, input, validate);
        yield return new Race(
            $"JSON, validate, {input.Name}",
            input.Bytes.Length,
            Validator("Parsergen, LALR(1)", json => lalr.Validate(json.Bytes)),
            Validator("Parsergen, LL(1)", json => ll.Validate(json.Bytes)),
            Validator("Parsergen, UTF-16", json => lalr.Validate(json.Text)),
            Validator("Utf8JsonReader", json => ReadsThrough(json.Bytes)),
            Validator("flex and Bison", Bison.Value),
            Validator("GPPG", json => GppgPeer.Json(json.Text)),
            Validator("ANTLR", json => AntlrPeer.Json(json.Text, tree: false) is not null)
        );

        int values = CountValues(JsonSerializer.Deserialize<JsonElement>(input.Bytes));
        yield return new Race(
            $"JSON, tree, {input.Name}",
            input.Bytes.Length,
            Contender.Of(
                "Parsergen",
                () => lalr.Parse(input.Bytes),
                result =>
                    result.Success
                    && result.Value.Descendants().Prepend(result.Value).OfType<JsonSyntax.Value>().Count() == values
            ),
            Contender.Of(
                "JsonDocument",
                () =>
                {
                    using var document = JsonDocument.Parse(input.Bytes);
                    return document.RootElement.ValueKind;
                },
                kind => kind != JsonValueKind.Undefined
            ),
            Contender.Of("Parlot", () => ParlotPeer.Json.Parse(input.Text), value => CountValues(value) == values),
            Contender.Of(
                "Pidgin",
                () => PidginPeer.Json.ParseOrThrow(input.Text),
                value => CountValues(value) == values
            ),
            Contender.Of("Irony", () => IronyPeer.Json(input.Text), root => IronyPeer.CountValues(root) == values),
            Contender.Of(
                "ANTLR",
                () => AntlrPeer.Json(input.Text, tree: true),
                root => AntlrPeer.Count<Peers.Antlr.JsonParser.ValueContext>(root!) == values
            )
        );
        yield return ReadingRaces.Json(input);
    }

    public static Race Arithmetic(Input input)
    {
        double expected = GppgPeer.Arithmetic(input.Text);
        var lalr = new ArithmeticParser();
        var ll = new ArithmeticLlParser();
        var plain = new PlainArithmeticParser();
        Contender Calculator(string name, Func<double> run) =>
            Contender.Of(name, run, value => Math.Abs(value - expected) <= 1e-9 * Math.Abs(expected));
        return new Race(
            $"Arithmetic, actions, {input.Name}",
            input.Bytes.Length,
            Calculator("Parsergen, LALR(1)", () => lalr.Parse(input.Text).Value),
            Calculator("Parsergen, double.Parse", () => plain.Parse(input.Text).Value),
            Calculator("Parsergen, LL(1)", () => ll.Parse(input.Text).Value),
            Calculator("Parlot", () => ParlotPeer.Arithmetic.Parse(input.Text)),
            Calculator("GPPG", () => GppgPeer.Arithmetic(input.Text)),
            Calculator("Pidgin", () => PidginPeer.Arithmetic.ParseOrThrow(input.Text)),
            Calculator("ANTLR", () => AntlrPeer.Arithmetic(input.Text))
        );
    }

    public static IEnumerable<Race> Lua(Input input)
    {
        var parser = new LuaParser();
        yield return new Race(
            $"Lua, validate, {input.Name}",
            input.Bytes.Length,
            Validating("Parsergen", input, lua => parser.Validate(lua.Bytes)),
            Validating(
                "luac -p",
                input,
                Shell.Has("luac5.4") ? lua => Shell.Run("luac5.4", "-p", lua.Path).Succeeded : null
            ),
            Validating("ANTLR", input, lua => AntlrPeer.Lua(lua.Text, tree: false) is not null)
        );

        int statements = AntlrPeer.Count<Peers.Antlr.LuaParser.StatementContext>(
            AntlrPeer.Lua(input.Text, tree: true)!
        );
        yield return new Race(
            $"Lua, tree, {input.Name}",
            input.Bytes.Length,
            Contender.Of(
                "Parsergen",
                () => parser.Parse(input.Bytes),
                result =>
                    result.Success && result.Value.Descendants().OfType<LuaSyntax.Statement>().Count() == statements
            ),
            Contender.Of("ANTLR", () => AntlrPeer.Lua(input.Text, tree: true), root => root is not null)
        );
        yield return ReadingRaces.Lua(input);
        yield return ReadingRaces.LuaMembers(input);
    }

    /// <summary>Parses an input and one ten times as long, first valid and then with mistakes throughout.</summary>
    public static IEnumerable<Race> Scaling()
    {
        var jsonParser = new JsonParser { MaxErrors = int.MaxValue };
        var luaParser = new LuaParser { MaxErrors = int.MaxValue };
        string json = new GeneratedInputs().Json(500);
        string lua = new GeneratedInputs().Lua(300);
        string brokenJson = json.Replace("\"id\":", "\"id\"");
        string brokenLua = lua.Replace("local id =", "local id").Replace("not n then", "not n");

        yield return JsonRace("JSON", json, isValid: true);
        yield return LuaRace("Lua", lua, isValid: true);
        yield return JsonRace("broken JSON", brokenJson, isValid: false);
        yield return LuaRace("broken Lua", brokenLua, isValid: false);

        Race JsonRace(string name, string value, bool isValid) =>
            ScalingRace(
                name,
                isValid,
                repeat: times => $"[{string.Join(',', Enumerable.Repeat(value, times))}]",
                parse: text => jsonParser.Parse(text).Success
            );

        Race LuaRace(string name, string code, bool isValid) =>
            ScalingRace(
                name,
                isValid,
                repeat: times => string.Concat(Enumerable.Repeat(code, times)),
                parse: text => luaParser.Parse(text).Success
            );
    }

    private static Race ScalingRace(string name, bool isValid, Func<int, string> repeat, Func<string, bool> parse)
    {
        string once = repeat(1);
        string tenTimes = repeat(10);
        return new Race(
            $"Scaling, {name}",
            Bytes: 0,
            Contender.Of("Once", () => parse(once), success => success == isValid),
            Contender.Of("Ten times", () => parse(tenTimes), success => success == isValid)
        );
    }

    // A validator must also refuse something.
    private static Contender? Validating(string name, Input input, Func<Input, bool>? validate) =>
        validate is null
            ? null
            : Contender.Of(
                name,
                () => validate(input),
                valid => valid && !validate(new Input("broken", $"{input.Text}\n]"))
            );

    private static bool ReadsThrough(byte[] json)
    {
        try
        {
            var reader = new Utf8JsonReader(json);
            while (reader.Read()) { }
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static int CountValues(object? value) => 1 + ChildrenOf(value).Sum(CountValues);

    private static IEnumerable<object> ChildrenOf(object? value) =>
        value switch
        {
            JsonElement { ValueKind: JsonValueKind.Array } array => array.EnumerateArray().Cast<object>(),
            JsonElement { ValueKind: JsonValueKind.Object } members => members
                .EnumerateObject()
                .Select(member => (object)member.Value),
            _ => value as IEnumerable<object> ?? [],
        };
}
