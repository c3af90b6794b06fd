using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Workbench;
using Parsergen.Generators.Pages;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Cli;

public sealed class WorkbenchServerTests : IDisposable
{
    private readonly WorkbenchServer _server = new(new WorkbenchApi(start: null, file: null, Limits.Default), port: 0);
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });

    public void Dispose()
    {
        _client.Dispose();
        _server.Dispose();
    }

    [Fact]
    public void The_menus_offer_every_notation_and_method()
    {
        string page = Page.Workbench("Title");
        IEnumerable<string> values =
        [
            .. Enum.GetNames<Notation>().Select(name => name.ToLowerInvariant()),
            .. Enum.GetValues<ParsingMethod>().Select(method => method.Keyword),
        ];

        values.Where(value => !page.Contains($"<option value=\"{value}\">", StringComparison.Ordinal)).ShouldBeEmpty();
    }

    [Fact]
    public async Task Every_view_of_every_example_is_shown()
    {
        foreach (WorkbenchSource example in Examples.All())
        {
            JsonElement first = await Show(example, view: null);
            foreach (
                string? view in first
                    .GetProperty("views")
                    .EnumerateArray()
                    .Select(view => view.GetProperty("id").GetString())
            )
            {
                string html = (await Show(example, view)).GetProperty("html").GetString()!;
                html.ShouldContain(
                    view == "run" ? "The input is accepted." : "<",
                    customMessage: $"{example.Name}: {view}"
                );
            }
        }
    }

    [Theory]
    [InlineData("Host", "elsewhere.invalid")]
    [InlineData("Origin", "http://elsewhere.invalid")]
    [InlineData("Origin", "null")]
    public async Task Another_site_is_refused(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{_server.Address}setup")
        {
            Headers = { { header, value } },
        };

        (await _client.SendAsync(request)).StatusCode.ShouldBe(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task A_post_needs_an_origin() =>
        (await _client.PostAsJsonAsync($"{_server.Address}view", new { text = "" })).StatusCode.ShouldBe(
            HttpStatusCode.Forbidden
        );

    [Theory]
    [InlineData("parsergen.dll")]
    [InlineData("Page")]
    [InlineData("..%2fpage.css")]
    [InlineData("file")]
    public async Task Only_the_page_s_assets_are_served(string path) =>
        (await _client.GetAsync(_server.Address + path)).StatusCode.ShouldBe(HttpStatusCode.NotFound);

    [Fact]
    public async Task A_request_that_is_too_large_or_malformed_is_refused()
    {
        (await Post(_server, new { text = new string('a', WorkbenchServer.MaxBytes) })).StatusCode.ShouldBe(
            HttpStatusCode.RequestEntityTooLarge
        );
        (await Post(_server, new { text = "", notation = "cobol" })).StatusCode.ShouldBe(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task Work_that_takes_too_long_is_cancelled()
    {
        using var hasty = new WorkbenchServer(
            new WorkbenchApi(null, null, new Limits(MaxStates: int.MaxValue)),
            port: 0
        )
        {
            Timeout = TimeSpan.FromMilliseconds(200),
        };

        HttpResponseMessage response = await Post(
            hasty,
            new { text = "%token T /(a|b)*a(a|b){28}/\nS -> T ;", notation = "pg" }
        );

        response.StatusCode.ShouldBe(HttpStatusCode.ServiceUnavailable);
    }

    private async Task<JsonElement> Show(WorkbenchSource example, string? view) => await (
            await Post(
                _server,
                new
                {
                    example.Text,
                    example.Notation,
                    example.Input,
                    view,
                }
            )
        ).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();

    private async Task<HttpResponseMessage> Post(WorkbenchServer server, object draft)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"{server.Address}view")
        {
            Content = new StringContent(JsonSerializer.Serialize(draft)),
            Headers = { { "Origin", server.Address.TrimEnd('/') }, { "Expect", "100-continue" } },
        };
        return await _client.SendAsync(request);
    }
}
