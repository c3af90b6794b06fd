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
    public const int MaxBytes = MaxMegabytes << 20;

    private const int MaxMegabytes = 4;
    private const int MaxConcurrentRequests = 2;
    private const int DefaultHttpPort = 80;
    private const string ContentSecurityPolicy =
        "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    private readonly WorkbenchApi _api;
    private readonly WebApplication _application;
    private readonly SemaphoreSlim _workers = new(MaxConcurrentRequests);

    // An empty builder reads no settings from the environment, so nothing can make it listen elsewhere.
    public WorkbenchServer(WorkbenchApi api, int port)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.Limits.MaxRequestBodySize = MaxBytes;
                kestrel.AddServerHeader = false;
            });
        _api = api;
        _application = builder.Build();
        _application.Run(Serve);
        _application.Start();
    }

    public string Address => $"{_application.Urls.Single()}/";

    /// <summary>How long one request may take.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(20);

    public void Wait(CancellationToken stopping) =>
        _application.WaitForShutdownAsync(stopping).GetAwaiter().GetResult();

    public void Dispose() => ((IDisposable)_application).Dispose();

    /// <summary>
    /// Whether a request comes from the workbench's own page. The check of the host refuses a site whose name has been
    /// made to resolve to this machine (DNS rebinding). The check of the origin refuses every other site.
    /// </summary>
    private static bool IsFromOwnPage(HttpContext context)
    {
        HttpRequest request = context.Request;
        HostString host = request.Host;
        bool isLocalName = host.Host is "127.0.0.1" or "localhost";
        if (!isLocalName || (host.Port ?? DefaultHttpPort) != context.Connection.LocalPort)
        {
            return false;
        }

        // A browser sends an origin with every POST.
        return request.Headers.Origin.Count == 0
            ? HttpMethods.IsGet(request.Method)
            : request.Headers.Origin == $"http://{host}";
    }

    private async Task Serve(HttpContext context)
    {
        Reply reply = IsFromOwnPage(context)
            ? await Answer(context) ?? Reply.Text(HttpStatusCode.NotFound, "There is nothing here.")
            : Reply.Text(HttpStatusCode.Forbidden, "The workbench answers only its own page.");
        HttpResponse response = context.Response;
        response.StatusCode = (int)reply.Status;
        response.Headers.ContentSecurityPolicy = ContentSecurityPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        if (reply.Body != "")
        {
            response.ContentType = $"{reply.ContentType}; charset=utf-8";
            await response.WriteAsync(reply.Body);
        }
    }

    private async Task<Reply?> Answer(HttpContext context)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(
            context.RequestAborted,
            _application.Lifetime.ApplicationStopping
        );
        deadline.CancelAfter(Timeout);
        try
        {
            return await Route(context.Request, deadline.Token);
        }
        catch (Exception failure)
        {
            return ReplyTo(failure);
        }
    }

    private async Task<Reply?> Route(HttpRequest request, CancellationToken cancellation)
    {
        string path = request.Path.Value ?? "";
        if (HttpMethods.IsGet(request.Method))
        {
            return _api.Get(path, request.Query["known"]);
        }

        Draft? draft = await JsonSerializer.DeserializeAsync<Draft>(request.Body, JsonOptions, cancellation);
        return draft is null ? null : await RunOnWorker(() => _api.Post(path, draft, cancellation), cancellation);
    }

    private Reply ReplyTo(Exception failure) =>
        failure switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Reply.Text(
                HttpStatusCode.RequestEntityTooLarge,
                $"The text passes the workbench's limit of {MaxMegabytes} MB."
            ),
            JsonException => Reply.Text(HttpStatusCode.BadRequest, "The request is not understood."),
            OperationCanceledException => Reply.Text(
                HttpStatusCode.ServiceUnavailable,
                $"This view passes the workbench's limit of {Timeout.TotalSeconds} seconds. "
                    + "'parsergen report' has none."
            ),
            IOException or UnauthorizedAccessException => Reply.Text(
                HttpStatusCode.InternalServerError,
                failure.Message
            ),
            _ => Reply.Text(
                HttpStatusCode.InternalServerError,
                $"This is a bug in Parsergen: {failure.GetType().Name}: {failure.Message}"
            ),
        };

    /// <summary>
    /// A cancelled request is answered at once. Its work stops at its next check of a limit, and only then frees the
    /// worker.
    /// </summary>
    private async Task<Reply?> RunOnWorker(Func<Reply?> work, CancellationToken cancellation)
    {
        await _workers.WaitAsync(cancellation);
        Task<Reply?> task = Task.Run(() => RunAndRelease(work), CancellationToken.None);
        return await task.WaitAsync(cancellation);
    }

    private Reply? RunAndRelease(Func<Reply?> work)
    {
        try
        {
            return LargeStack.Run(work);
        }
        finally
        {
            _workers.Release();
        }
    }
}
