using System.Runtime.InteropServices;
using System.Text;

namespace Parsergen.Cli.Streams;

/// <summary>Writes files so that a failure or an interruption never leaves half of one.</summary>
internal static class AtomicFile
{
    /// <summary>
    /// Replaces a file in one step, or not at all. A file that already holds the bytes is left alone.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Writes its bytes, and says whether to keep them.</param>
    public static void Replace(string path, Func<Stream, bool> write)
    {
        // A device, such as /dev/stdout, is written to and never replaced.
        if (
            path.StartsWith("/dev/", StringComparison.Ordinal)
            && !path.StartsWith("/dev/shm/", StringComparison.Ordinal)
        )
        {
            WriteTo(path, write);
            return;
        }

        var target = new FileInfo(path);
        target = target.LinkTarget is null ? target : (FileInfo)target.ResolveLinkTarget(returnFinalTarget: true)!;
        string draft = Path.Combine(
            Directory.CreateDirectory(target.DirectoryName ?? path).FullName,
            $".{Path.GetRandomFileName()}.tmp"
        );
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var onTermination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        try
        {
            if (!WriteTo(draft, write) || (target.Exists && AreEqual(draft, target.FullName)))
            {
                return;
            }

            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, target.UnixFileMode);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Writes a text as UTF-8.</summary>
    public static Func<Stream, bool> Holding(string text) =>
        stream =>
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
            return true;
        };

    private static bool WriteTo(string path, Func<Stream, bool> write)
    {
        using var stream = new FileStream(
            path,
            FileMode.Create,
            FileAccess.Write,
            FileShare.ReadWrite | FileShare.Delete
        );
        return write(stream);
    }

    private static bool AreEqual(string path, string otherPath)
    {
        const int BlockSize = 1 << 16;
        using FileStream file = File.OpenRead(path);
        using FileStream otherFile = File.OpenRead(otherPath);
        if (file.Length != otherFile.Length)
        {
            return false;
        }

        byte[] block = new byte[BlockSize];
        byte[] otherBlock = new byte[BlockSize];
        for (int count = file.Read(block); count > 0; count = file.Read(block))
        {
            otherFile.ReadExactly(otherBlock, 0, count);
            if (!block.AsSpan(0, count).SequenceEqual(otherBlock.AsSpan(0, count)))
            {
                return false;
            }
        }

        return true;
    }
}
