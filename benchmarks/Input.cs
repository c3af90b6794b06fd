using System.Text;

namespace Parsergen.Benchmarks;

/// <summary>A text in each form that some parser wants, so that none is timed converting it.</summary>
internal sealed record Input(string Name, string Text)
{
    public byte[] Bytes { get; } = Encoding.UTF8.GetBytes(Text);

    /// <summary>The bytes and two zeros, for flex.</summary>
    public byte[] Padded => field ??= [.. Bytes, 0, 0];

    /// <summary>The bytes and a closing bracket, which is a syntax error.</summary>
    public byte[] WithStrayBracket => field ??= [.. Bytes, (byte)']'];

    public string Path => field ??= Shell.Write(System.IO.Path.GetRandomFileName(), Text);
}
