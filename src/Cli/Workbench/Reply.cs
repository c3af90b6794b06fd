using System.Net;
using System.Text.Json;

namespace Parsergen.Cli.Workbench;

/// <summary>An HTTP response of the workbench.</summary>
internal sealed record Reply(HttpStatusCode Status, string ContentType, string Body)
{
    public static Reply Ok(string contentType, string body) => new(HttpStatusCode.OK, contentType, body);

    public static Reply Json(object value) =>
        Ok("application/json", JsonSerializer.Serialize(value, JsonSerializerOptions.Web));

    public static Reply Text(HttpStatusCode status, string message) => new(status, "text/plain", message);
}
