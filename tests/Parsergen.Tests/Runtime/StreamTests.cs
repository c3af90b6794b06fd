using System.Text;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

/// <summary>Worked examples of <c>ParseEach</c>.</summary>
public class StreamTests
{
    [Theory]
    [InlineData("a = b\nc d\ne = f\n", "a = b", "(2,3): expected '=', found 'd'; insert '='", "e = f")]
    [InlineData("a = b c = d\ne = f\n", "(1,7): expected '\\n', found 'c'; insert '\\n'", "e = f")]
    [InlineData("?a = b\n\ne = f\n", "(1,1): expected Word or end", "(2,1): expected Word or end", "e = f")]
    [InlineData("a = b\nc =", "a = b", "(2,4): expected Word or Text, found end of input")]
    [InlineData("a = b\n# the end", "a = b")]
    [InlineData("")]
    public void A_broken_line_fails_alone(string text, params string[] expected) =>
        ShouldStartWith(new LogParser().ParseEach(new StringReader(text)), expected);

    [Theory]
    [InlineData("a; b c; d;", "a;", "(1,6): expected ';', found 'c'; insert ';'", "d;")]
    [InlineData("{a; {b c;} d;} e;", "(1,8): expected ';'", "e;")]
    [InlineData("a; } b;", "a;", "(1,4): expected Word", "b;")]
    [InlineData("a; {b;", "a;", "(1,7): expected Word, '{' or '}', found end of input; insert '}'")]
    [InlineData(" ", "(1,2): expected Word or '{', found end of input")]
    public void Repair_finds_where_a_broken_item_without_a_terminator_ends(string text, params string[] expected) =>
        ShouldStartWith(new LogParser().ParseEachStatements(new StringReader(text)), expected);

    [Theory]
    [InlineData("drop commit; commit;", "(1,6): expected 'table'", "commit;")]
    [InlineData("? drop table; commit;", "(1,1): expected", "commit;")]
    [InlineData("drop table\ncommit;", "(2,1): expected ';'", "commit;")]
    [InlineData("?\ncommit;", "(1,1): expected", "commit;")]
    public void The_rest_of_a_broken_statement_is_not_given_as_a_valid_one(string text, params string[] expected) =>
        ShouldStartWith(new RecordsParser().ParseEachScript(new StringReader(text)), expected);

    [Fact]
    public void Each_short_statement_that_lacks_its_terminator_is_one_result()
    {
        var reader = new StringReader(string.Concat(Enumerable.Repeat("drop table\n", 200)));

        ParseResult<RecordsSyntax.Command>[] items = [.. new RecordsParser().ParseEachScript(reader)];

        items.Length.ShouldBe(200);
        items.ShouldAllBe(item => item.Errors.Single().Message.Contains("; insert ';'"));
    }

    [Theory]
    [InlineData("""{"a":[1,2""")]
    [InlineData("""{"a":[1,""")]
    [InlineData("""{"a":""")]
    [InlineData("""{"a":"b""")]
    [InlineData("""{"a" 1, "b" [""")]
    [InlineData("""{"a" 1, "b" 2}""")]
    [InlineData("[")]
    public void A_record_that_is_cut_short_does_not_take_the_next_lines(string broken)
    {
        string large = $"[{string.Join(',', Enumerable.Range(0, 300))}]";
        foreach (string good in new[] { """{"a":3}""", large })
        {
            string[] lines = [good, broken, good, good, broken, .. Enumerable.Repeat(good, 30), broken, good];
            var parser = new RecordsParser { MaxErrors = 1 };

            ParseResult<RecordsSyntax.Value>[] items =
            [
                .. parser.ParseEach(new StringReader(string.Join('\n', lines))),
            ];

            items
                .Select(item => (item.Source!.ToString().Trim(), item.Errors.Count))
                .ShouldBe(lines.Select(line => (line, line == good ? 0 : 1)));
        }
    }

    [Theory]
    [InlineData("[\n1\n2\n]\n3")]
    [InlineData("[\n1\n2,\n4\n]\n3")]
    [InlineData("[\n  [1]\n  [2]\n  [4]\n]\n3")]
    public void The_parts_of_a_broken_item_are_not_given_as_items(string text) =>
        new RecordsParser().ParseEach(new StringReader(text)).Select(item => item.Success).ShouldBe([false, true]);

    [Fact]
    public void A_low_limit_on_length_only_shortens_the_view_of_a_repair()
    {
        string text = "{\"a\" 1}\n" + string.Concat(Enumerable.Repeat("{\"a\":1}\n", 50));

        new RecordsParser()
            .ParseEach(new StringReader(text), maxItemLength: 30)
            .Count(item => item.Success)
            .ShouldBe(50);
    }

    [Fact]
    public void An_error_that_a_hook_emits_with_the_end_of_an_item_is_not_lost() =>
        new OutlineParser()
            .ParseEach(new StringReader("a\n    b\n  c\nd"))
            .SelectMany(item => item.Errors)
            .Select(error => $"{error}")
            .ShouldBe(["(3,3): this lines up with nothing above it"]);

    [Fact]
    public void A_long_broken_item_is_one_result_with_all_its_errors()
    {
        string valid = string.Concat(Enumerable.Repeat("x; ", 500));
        string text = $"{{a b; {valid} c d; {valid}}} {valid}";

        int[] errorCounts =
        [
            .. new LogParser().ParseEachStatements(new StringReader(text)).Select(item => item.Errors.Count),
        ];

        errorCounts.ShouldBe([2, .. Enumerable.Repeat(0, 500)]);
    }

    [Fact]
    public void A_broken_item_has_a_tree_only_if_errors_are_repaired()
    {
        const string Text = "a b\nc = d\n";

        new LogParser().ParseEach(new StringReader(Text)).First().Value.Value.Text.ShouldBe("b");
        new LogParser { RepairsErrors = false }
            .ParseEach(new StringReader(Text))
            .Select(item => item.Value?.Key.Text)
            .ShouldBe([null, "c"]);
    }

    [Theory]
    [InlineData("+1, 6/2, 1/0, +4", "1", "3", "(1,10): division by zero", "4")]
    [InlineData("+1 +2, +3", "(1,4): expected ','", "3")]
    [InlineData("+1, 6, +3", "1", "(1,6): expected '/', found ','; insert '+'", "3")]
    [InlineData("+1, , +3", "1", "(1,5): expected Digits", "3")]
    [InlineData("+1,", "1", "(1,4): expected Digits or '+', found end of input")]
    public void A_separator_ends_an_item(string text, params string[] expected) =>
        ShouldStartWith(new LogParser().ParseEachAmounts(new StringReader(text)), expected);

    [Fact]
    public void The_actions_of_an_item_run_once_and_just_before_it_is_given()
    {
        var parser = new LogParser();
        int count = 0;

        foreach (ParseResult<int> item in parser.ParseEachAmounts(new PieceStream("+10,+20,+30,+40"u8.ToArray(), 10)))
        {
            count++;
            (parser.Noted.Count, parser.Noted[^1], item.Value).ShouldBe((count, 10 * count, 10 * count));
            parser.Validate("a = b\n").ShouldBeTrue();
        }

        count.ShouldBe(4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1400)]
    public void An_item_is_given_without_waiting_for_the_next(int pieceLength)
    {
        var parser = new LogParser();
        string large = $"{{{string.Concat(Enumerable.Repeat("x; ", 20_000))}}}";

        parser.ParseEach(Open("a = b\nc\n")).Take(2).Select(item => item.Success).ShouldBe([true, false]);
        parser.ParseEachStatements(Open("a;{b;}")).Take(2).Count(item => item.Success).ShouldBe(2);
        parser.ParseEachStatements(Open(large)).First().Value.ChildNodes().Count().ShouldBe(20_000);

        PieceStream Open(string text) => new(Encoding.UTF8.GetBytes(text), pieceLength, staysOpen: true);
    }

    [Fact]
    public void A_huge_token_that_arrives_in_small_pieces_is_read_whole()
    {
        byte[] bytes = Encoding.UTF8.GetBytes($"a = \"{new string('é', 2_000_000)}\"\nb = c\n");

        new LogParser()
            .ParseEach(new PieceStream(bytes, 3))
            .Select(item => item.Value.Value.Text.Length)
            .ShouldBe([2_000_002, 1]);
    }

    [Fact]
    public void An_item_holds_only_its_own_text_and_knows_its_place()
    {
        byte[] bytes = Encoding.UTF8.GetBytes("\uFEFF" + string.Concat(Enumerable.Repeat(" é = b\n", 20_000)));

        LogSyntax.Line last = new LogParser().ParseEach(new MemoryStream(bytes)).ToList()[^1].Value;

        (last.Source.ToString(), last.Source.StreamOffset).ShouldBe((" é = b\n", bytes.Length - 8L));
        (last.Line, last.Value.Column, last.Span, last.Parent).ShouldBe((20_000, 6, new TextSpan(1, 7), null));
    }

    [Fact]
    public void Invalid_UTF8_breaks_only_its_item()
    {
        byte[] bytes = [.. "a = b\nc = "u8, 0xFF, .. "d\ne = f\ng = "u8, 0xC3];

        ParseResult<LogSyntax.Line>[] items = [.. new LogParser().ParseEach(new MemoryStream(bytes))];

        ShouldStartWith(
            items,
            ["a = b", "(2,5): invalid UTF-8 (byte 0xFF)", "e = f", "(4,5): invalid UTF-8 (byte 0xC3)"]
        );
        items[1].Errors[0].ToDisplayString("log").ShouldContain("\n  2 | c = ");
    }

    [Fact]
    public void An_item_that_never_ends_is_the_last_result()
    {
        string text = $"a = b\nc = \"{new string('x', 1000)}";

        ParseResult<LogSyntax.Line>[] items =
        [
            .. new LogParser().ParseEach(new StringReader(text), maxItemLength: 100),
        ];

        ShouldStartWith(items, ["a = b", "(2,1): the item that starts here does not end within the limit"]);
        items[1].Errors[0].Kind.ShouldBe(SyntaxErrorKind.TooLong);
    }

    [Fact]
    public void An_item_that_is_nested_too_deeply_fails_alone() =>
        ShouldStartWith(
            new LogParser { MaxDepth = 2 }.ParseEachStatements(new StringReader("{{a;}} {{{{b;}}}} c;")),
            ["{{a;}}", "(1,11): the input is nested too deeply", "c;"]
        );

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void A_hook_starts_afresh_for_each_item(int pieceLength) =>
        ShouldStartWith(
            new OutlineParser().ParseEach(new PieceReader("a\n  b\n    *a\nc\n  *\nd", pieceLength)),
            ["a\n  b\n    *a", "(6,1): expected a declared name", "d"]
        );

    [Fact]
    public async Task Items_can_be_awaited_and_cancelled()
    {
        const string Text = "a = b\nc = d\ne = f\n";
        var parser = new LogParser();
        using var source = new CancellationTokenSource();

        (await parser.ParseEachAsync(new PieceStream(Encoding.UTF8.GetBytes(Text), 4)).CountAsync()).ShouldBe(3);
        await using var items = parser.ParseEachAsync(new StringReader(Text), source.Token).GetAsyncEnumerator();
        (await items.MoveNextAsync()).ShouldBeTrue();
        await source.CancelAsync();

        await Should.ThrowAsync<OperationCanceledException>(async () => await items.MoveNextAsync());
    }

    /// <summary>Each expected text is the start of an item's text, or of its first error.</summary>
    private static void ShouldStartWith<T>(IEnumerable<ParseResult<T>> items, string[] expected)
    {
        string[] actual = [.. items.Select(item => item.Success ? $"{item.Value}".Trim() : $"{item.Errors[0]}")];
        actual.Length.ShouldBe(expected.Length, string.Join('\n', actual));
        foreach ((string text, string start) in actual.Zip(expected))
        {
            text.ShouldStartWith(start, Case.Sensitive);
        }
    }
}
