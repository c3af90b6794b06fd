using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Parsergen.Cli.Invoking;

namespace Parsergen.Cli.Workbench;

/// <summary>Serves the workbench to its own page on this machine, and to nothing else.</summary>
internal sealed class WorkbenchServer : IDisposable
{
    public const int MostBytes = 4 << 20;
    private const string Policy =
        "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";
    private static readonly JsonSerializerOptions Reading = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    private readonly WorkbenchApi _api;
    private readonly WebApplication _application;
    private readonly SemaphoreSlim _workers = new(2);

    // An empty builder reads no settings from the environment, so nothing can make it listen elsewhere.
    public WorkbenchServer(WorkbenchApi api, int port)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (MostBytes, false);
            });
        (_api, _application) = (api, builder.Build());
        _application.Run(Serve);
        _application.Start();
    }

    public string Address => $"{_application.Urls.Single()}/";

    /// <summary>How long one request may take.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public void Wait(CancellationToken stopping) =>
        _application.WaitForShutdownAsync(stopping).GetAwaiter().GetResult();

    public void Dispose() => ((IDisposable)_application).Dispose();

    // The host stops a page whose own name has been pointed at this machine, and the origin stops any other page.
    private static bool IsOwn(HttpContext context) =>
        context.Request is { Host: { Host: "127.0.0.1" or "localhost" } host } request
        && (host.Port ?? 80) == context.Connection.LocalPort
        && (
            request.Headers.Origin.Count == 0
                ? HttpMethods.IsGet(request.Method)
                : request.Headers.Origin == $"http://{host}"
        );

    private async Task Serve(HttpContext context)
    {
        Reply reply = IsOwn(context)
            ? await Answer(context) ?? Reply.Refusal(404, "There is nothing here.")
            : Reply.Refusal(403, "The workbench answers only its own page.");
        HttpResponse response = context.Response;
        (
            response.StatusCode,
            response.Headers.ContentSecurityPolicy,
            response.Headers.XContentTypeOptions,
            response.Headers.CacheControl
        ) = (reply.Status, Policy, "nosniff", "no-store");
        if (reply.Body != "")
        {
            response.ContentType = $"{reply.ContentType}; charset=utf-8";
            await response.WriteAsync(reply.Body);
        }
    }

    private async Task<Reply?> Answer(HttpContext context)
    {
        HttpRequest request = context.Request;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(
            context.RequestAborted,
            _application.Lifetime.ApplicationStopping
        );
        deadline.CancelAfter(Patience);
        (string path, CancellationToken cancellation) = (request.Path.Value ?? "", deadline.Token);
        try
        {
            return HttpMethods.IsGet(request.Method) ? _api.Get(path, request.Query["known"])
                : await JsonSerializer.DeserializeAsync<Draft>(request.Body, Reading, cancellation) is { } draft
                    ? await Work(() => _api.Post(path, draft, cancellation), cancellation)
                : null;
        }
        catch (Exception failure)
        {
            return failure switch
            {
                BadHttpRequestException { StatusCode: 413 } => Reply.Refusal(
                    413,
                    $"The text passes the workbench's limit of {MostBytes >> 20} MB."
                ),
                JsonException => Reply.Refusal(400, "The request is not understood."),
                OperationCanceledException => Reply.Refusal(
                    503,
                    $"This view passes the workbench's limit of {Patience.TotalSeconds} seconds. 'parsergen report' has none."
                ),
                IOException or UnauthorizedAccessException => Reply.Refusal(500, failure.Message),
                _ => Reply.Refusal(500, $"This is a bug in Parsergen: {failure.GetType().Name}: {failure.Message}"),
            };
        }
    }

    // Cancelled work stops at its next check of a limit.
    private async Task<Reply?> Work(Func<Reply?> work, CancellationToken cancellation)
    {
        await _workers.WaitAsync(cancellation);
        return await Task.Run(
                () =>
                {
                    try
                    {
                        return LargeStack.Run(work);
                    }
                    finally
                    {
                        _workers.Release();
                    }
                },
                CancellationToken.None
            )
            .WaitAsync(cancellation);
    }
}
