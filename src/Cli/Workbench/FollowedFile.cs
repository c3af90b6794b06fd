using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Streams;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Cli.Workbench;

/// <summary>A text for the editor. One from a file has a version, which changes with its bytes.</summary>
internal sealed record WorkbenchSource(
    string Name,
    string Notation,
    string Text,
    string? Input = null,
    string? Version = null
);

/// <summary>The one file that the workbench may read and write.</summary>
internal sealed class FollowedFile(string path, Notation notation)
{
    private readonly Lock _saving = new();

    /// <summary>Reads the file. Its line breaks become line feeds, because a browser's editor has no others.</summary>
    public WorkbenchSource Read()
    {
        byte[] bytes = File.ReadAllBytes(path);
        string text = TextDecoding.Decode(path, bytes, new DiagnosticBag())?.Text
            ?? throw new IOException("The file is not valid in its encoding.");
        return new WorkbenchSource(
            Path.GetFileName(path),
            Keywords.Of(notation),
            text.Replace("\r\n", "\n").Replace('\r', '\n'),
            Version: VersionOf(bytes)
        );
    }

    /// <summary>Saves as UTF-8, with the file's own line ends.</summary>
    /// <param name="text">The new text.</param>
    /// <param name="version">The version that the text started from; null to overwrite any.</param>
    /// <returns>False if the file is of another version, and so has been left alone.</returns>
    public bool TrySave(string text, string? version)
    {
        using Lock.Scope saving = _saving.EnterScope();
        byte[] old = File.Exists(path) ? File.ReadAllBytes(path) : [];
        if (version is not null && version != VersionOf(old))
        {
            return false;
        }

        AtomicFile.Replace(path, AtomicFile.Holding(old.Contains((byte)'\r') ? text.Replace("\n", "\r\n") : text));
        return true;
    }

    private static string VersionOf(byte[] bytes) =>
        Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(bytes));
}
