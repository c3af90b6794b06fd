using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Streams;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Cli.Invoking;

/// <summary>Reads and writes users' files. <c>-</c> is standard input.</summary>
internal static class Files
{
    extension(Invocation invocation)
    {
        public SourceFile ReadFile(string path)
        {
            string name = path == "-" ? "stdin" : path;
            try
            {
                // The user may be typing the input, so the line of progress is hidden meanwhile.
                invocation.Terminal.Progress?.Work = null;
                using Stream stream =
                    path == "-" ? invocation.Terminal.OpenInput() : File.OpenRead(invocation.FullPath(path));
                byte[] bytes = ReadUpTo(stream, invocation.Get(CommonOptions.MaxFileSize), name);
                if (invocation.Terminal.Progress is { } progress)
                {
                    progress.Work = name;
                    progress.Count = 0;
                }

                return TextDecoding.Decode(name, bytes, invocation.Diagnostics) ?? throw new RefusalException();
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new RefusalException(
                    DiagnosticCode.UnreadableFile,
                    Location.Of(name),
                    $"cannot read the file: {invocation.Cause(problem, path)}"
                );
            }
        }

        /// <inheritdoc cref="AtomicFile.Replace(string, Func{Stream, bool})"/>
        public void WriteFile(string path, Func<Stream, bool> write)
        {
            try
            {
                AtomicFile.Replace(invocation.FullPath(path), write);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                throw new RefusalException(
                    DiagnosticCode.UnwritableFile,
                    Location.Of(path),
                    $"cannot write the file: {invocation.Cause(problem, path)}"
                );
            }
        }

        public string FullPath(string path) => Path.GetFullPath(path, invocation.Terminal.Folder);

        private string Cause(Exception problem, string path) =>
            problem switch
            {
                ArgumentException => "that is not a path",
                _ when Directory.Exists(invocation.FullPath(path)) => "it is a folder",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file or folder",
                UnauthorizedAccessException => "permission is denied",
                _ => problem.Message.TrimEnd('.'),
            };
    }

    private static byte[] ReadUpTo(Stream stream, int megabytes, string name)
    {
        using var content = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        int count;
        while ((count = stream.Read(buffer)) > 0)
        {
            content.Write(buffer, 0, count);
            if (content.Length > (long)megabytes << 20)
            {
                throw new LimitReachedException($"the file passes the limit of {megabytes} MB (--max-file-size)")
                {
                    Location = Location.Of(name),
                };
            }
        }

        return content.ToArray();
    }
}
