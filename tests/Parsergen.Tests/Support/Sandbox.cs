using System.Text;
using System.Text.Json;
using Parsergen.Cli;
using Parsergen.Cli.Streams;

namespace Parsergen.Tests.Support;

internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonElement Json =>
        JsonDocument.Parse(Output, new JsonDocumentOptions { MaxDepth = int.MaxValue }).RootElement;

    /// <summary>A property of the JSON result, as it was written.</summary>
    public string this[string key] => Json.GetProperty(key).GetRawText();

    public override string ToString() => $"status {Status}\n{Output}{Error}";
}

/// <summary>A temporary folder in which to run the command.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("parsergen é & ").FullName;

    public string StandardInput { get; set; } = "";

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return name;
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public Outcome Run(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        var terminal = new Terminal(
            () => new MemoryStream(Encoding.UTF8.GetBytes(StandardInput)),
            output,
            error,
            Folder
        )
        {
            Stopping = new CancellationToken(canceled: true),
        };
        var outcome = new Outcome(CommandLine.Run(arguments, terminal), output.ToString(), error.ToString());
        outcome.Error.ShouldNotContain("PG0005");
        return outcome;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
