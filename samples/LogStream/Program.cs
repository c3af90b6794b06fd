using LogStream;
using Parsergen.Runtime;

// Counts the requests of a log by their status. The log may be larger than memory. Pass - to read standard input.
string? path = args.FirstOrDefault();
if (path is not (null or "-") && !File.Exists(path))
{
    Console.Error.WriteLine($"There is no file {path}.");
    return 1;
}

await using Stream log = Open(path);
SortedDictionary<long, long> countByStatus = [];
long bytesSent = 0;
long badLines = 0;
await foreach (ParseResult<AccessLogSyntax.Request> request in new AccessLogParser().ParseEachAsync(log))
{
    if (!request.Success)
    {
        Console.Error.WriteLine(request.Errors[0].ToDisplayString(path ?? "example"));
        badLines++;
        continue;
    }

    long status = request.Value.Status.Parse<long>();
    countByStatus[status] = countByStatus.GetValueOrDefault(status) + 1;
    bytesSent += request.Value.Size?.Parse<long>() ?? 0;
}

foreach ((long status, long count) in countByStatus)
{
    Console.WriteLine($"Status {status}: {count}");
}

Console.WriteLine($"Requests: {countByStatus.Values.Sum()}, bytes sent: {bytesSent}, bad lines: {badLines}");
return 0;

static Stream Open(string? path)
{
    ReadOnlySpan<byte> example =
        """
        192.0.2.1 - - [01/Dec/2026:08:00:00 +0000] "GET / HTTP/1.1" 200 512
        192.0.2.7 - - [01/Dec/2026:08:00:02 +0000] "GET /logo.png HTTP/1.1" 304 -
        192.0.2.7 - - "GET /about HTTP/1.1" 200 80
        192.0.2.9 - admin [01/Dec/2026:08:00:05 +0000] "POST /login HTTP/1.1" 200 64 "-" "curl"

        """u8;
    return path switch
    {
        null => new MemoryStream(example.ToArray()),
        "-" => Console.OpenStandardInput(),
        _ => File.OpenRead(path),
    };
}
