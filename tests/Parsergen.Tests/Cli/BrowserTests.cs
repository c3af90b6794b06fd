using Microsoft.Playwright;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Workbench;
using Parsergen.GrammarDsl;
using static Microsoft.Playwright.Assertions;

namespace Parsergen.Tests.Cli;

/// <summary>The report and the workbench, as a person uses them.</summary>
public sealed class BrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Sums = "%skip Space / /\nE -> E '+' E | 'n' ;\n";
    private readonly Sandbox _box = new();
    private WorkbenchServer? _server;

    public void Dispose()
    {
        _server?.Dispose();
        _box.Dispose();
        browser.Mishaps.ShouldBeEmpty();
    }

    [BrowserFact]
    public async Task A_conflict_is_seen_and_fixed_and_then_a_parse_is_stepped_through()
    {
        IPage page = await Workbench("S -> 'a' ;");

        await page.FillAsync("#text", Sums);
        await Expect(page.Locator("#problems")).ToContainTextAsync("shift/reduce");
        await Expect(page.Locator("#marks mark")).ToHaveTextAsync("E '+' E");
        await Tab(page, "Conflicts").ClickAsync();
        await Expect(page.Locator("#view figcaption")).ToHaveTextAsync(["If it shifts", "If it reduces"]);

        await page.FocusAsync("#text");
        await page.Keyboard.PressAsync("Control+End");
        await page.Keyboard.TypeAsync("%left '+'");
        await Expect(page.Locator("#view")).ToContainTextAsync("no conflicts");
        await Expect(page.Locator("#marks mark")).ToHaveCountAsync(0);

        await page.FillAsync("#input", "n + n");
        await Expect(page.Locator("output")).ToHaveTextAsync("Step 1 of 7");
        await page.FocusAsync("[data-go=next]");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Locator("td.lit")).ToHaveTextAsync("r2");
        await Expect(page.Locator("g[data-key]:not(.later)")).ToHaveTextAsync(["E", "'n'"]);
        await page.Keyboard.PressAsync("End");
        await Expect(page.Locator("td.lit")).ToHaveTextAsync("acc");
        await Expect(page.Locator(".later")).ToHaveCountAsync(0);
        await page.ClickAsync("[data-go=back]");
        await Expect(page.Locator("dd").Last).ToContainTextAsync("reduce 1");

        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#download"));
        download.SuggestedFilename.ShouldBe("SumsParser.g.cs");
        CSharpCompiler.Problems(await File.ReadAllTextAsync(await download.PathAsync())).ShouldBeEmpty();
    }

    [BrowserFact]
    public async Task The_file_is_followed_and_is_never_overwritten_unasked()
    {
        IPage page = await Workbench("S -> 'a' ;");

        _box.Write("sums.pg", "S -> 'b' ;");
        await Expect(page.Locator("#text")).ToHaveValueAsync("S -> 'b' ;");

        await page.FillAsync("#text", "S -> 'mine' ;");
        _box.Write("sums.pg", "S -> 'theirs' ;");
        await Expect(page.Locator("#accept")).ToHaveTextAsync("Load the file");
        await page.ClickAsync("#save");
        await Expect(page.Locator("#accept")).ToHaveTextAsync("Overwrite it");
        _box.Read("sums.pg").ShouldBe("S -> 'theirs' ;");

        await page.ClickAsync("#accept");
        await Expect(page.Locator("#notice")).ToContainTextAsync("Saved.");
        _box.Read("sums.pg").ShouldBe("S -> 'mine' ;");
    }

    [BrowserFact]
    public async Task A_report_links_its_states_and_fits_a_narrow_window()
    {
        IPage page = await Report(_box.Write("lua.pg", Repository.Read("grammars/lua.pg")), "x = 1");

        ILocator shift = page.Locator("#tables td[data-key] a").First;
        string state = (await shift.InnerTextAsync())[1..];
        await shift.ClickAsync();
        await Expect(page.Locator(".state h4")).ToHaveTextAsync($"State {state}");
        await page.Locator(".neighbours ul a").First.ClickAsync();
        await Expect(page.Locator(".state h4")).ToHaveTextAsync("State 0");

        await page.SetViewportSizeAsync(360, 640);
        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBe(360);
    }

    [BrowserFact]
    public async Task Markup_in_a_grammar_stays_text()
    {
        const string Grammar = """
            %skip Space / /
            S -> '</script><script>alert(1)</script>' S | '"><img/src=x/onerror=alert(2)>' | '\\' | S S ;
            """;
        const string Input = "</script><script>alert(1)</script> \\";
        IPage report = await Report(_box.Write("a&amp;b.pg", Grammar), Input);
        await Expect(report.Locator("dd").Nth(1)).ToContainTextAsync("</script><script>alert(1)</script>");
        await Expect(report.Locator("img")).ToHaveCountAsync(0);
        await Expect(report.Locator("h1")).ToHaveTextAsync("a&amp;b.pg");
        browser.Mishaps.ShouldBeEmpty();

        IPage page = await Workbench(Grammar);
        await page.FillAsync("#input", Input);
        foreach (string tab in new[] { "Rules", "Conflicts", "Tables", "Item sets", "Lexer", "Normal forms", "Parse" })
        {
            await Tab(page, tab).ClickAsync();
            await Expect(Tab(page, tab)).ToHaveAttributeAsync("aria-selected", "true");
            await Expect(page.Locator("#view")).ToContainTextAsync("alert(1)");
            await Expect(page.Locator("img")).ToHaveCountAsync(0);
        }
    }

    [BrowserFact]
    public async Task Nothing_of_an_earlier_text_stays_after_a_failure()
    {
        IPage page = await Workbench(Sums);
        await Tab(page, "Conflicts").ClickAsync();
        await page.ClickAsync("#download");
        await Expect(page.Locator("#notice")).ToContainTextAsync("no parser to download");

        await page.RouteAsync("**/view", route =>
            route.FulfillAsync(new() { Status = 503, Body = "It takes too long." })
        );
        await page.FillAsync("#text", "S -> 'a' ;");
        await Expect(page.Locator("#view")).ToContainTextAsync("It takes too long.");
        await Expect(page.Locator("#tabs *, #problems *, #marks mark, #view svg")).ToHaveCountAsync(0);
        await Expect(page.Locator("#notice")).ToBeHiddenAsync();

        await page.UnrouteAsync("**/view");
        await page.ClickAsync("text=Show the summary");
        await Expect(Tab(page, "Summary")).ToHaveAttributeAsync("aria-selected", "true");

        await page.FillAsync("#text", "S -> Missing ;");
        await Expect(page.Locator("#problems")).ToContainTextAsync("Missing");
        await Expect(page.Locator("#tabs *")).ToHaveCountAsync(0);
    }

    private static ILocator Tab(IPage page, string name) => page.GetByRole(AriaRole.Tab, new() { Name = name });

    private Task<IPage> Report(string file, string input)
    {
        _box.Run("report", file, "--text", input, "-o", "page.html").Status.ShouldBe(0);
        return browser.Open(new Uri(_box.PathOf("page.html")).AbsoluteUri);
    }

    private async Task<IPage> Workbench(string text)
    {
        var file = new FollowedFile(_box.PathOf(_box.Write("sums.pg", text)), Notation.Pg);
        _server = new WorkbenchServer(new WorkbenchApi(file.Read(), file, Limits.Default), port: 0);
        IPage page = await browser.Open(_server.Address);
        await Expect(Tab(page, "Summary")).ToBeVisibleAsync();
        return page;
    }
}
