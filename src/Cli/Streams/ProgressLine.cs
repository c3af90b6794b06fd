using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Cli.Streams;

/// <summary>
/// A line on the terminal that shows how far the work has come. It appears after a second with no other output.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    private const int Width = 72;
    private readonly Stream _terminal;
    private readonly TimeProvider _time;
    private readonly ITimer _timer;
    private readonly Lock _writing = new();
    private readonly long _started;
    private long? _quietSince;
    private bool _isShown;

    public ProgressLine(Stream terminal, TimeProvider? time = null)
    {
        _terminal = terminal;
        _time = time ?? TimeProvider.System;
        _started = _time.GetTimestamp();
        _quietSince = _started;
        _timer = _time.CreateTimer(_ => Show(), state: null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(0.2));
    }

    public Progress Progress { get; } = new();

    /// <summary>Clears the line, so that other text can be written.</summary>
    /// <param name="mayReturn">False if that text leaves a line unfinished, which the progress would overwrite.</param>
    public void Hide(bool mayReturn)
    {
        using Lock.Scope writing = _writing.EnterScope();
        if (_isShown)
        {
            Write("");
        }

        _isShown = false;
        _quietSince = mayReturn ? _time.GetTimestamp() : null;
    }

    public void Dispose()
    {
        _timer.Dispose();
        Hide(mayReturn: false);
    }

    private void Show()
    {
        using Lock.Scope writing = _writing.EnterScope();
        if (Progress.Work is { } work && _quietSince is { } since && _time.GetElapsedTime(since).TotalSeconds >= 1)
        {
            string count = Progress.Count == 0 ? "" : $", {Wording.Count(Progress.Count, Progress.Unit)}";
            Write($"{(int)_time.GetElapsedTime(_started).TotalSeconds} s: working on {Wording.Visible(work)}{count}");
            _isShown = true;
        }
    }

    private void Write(string text) => _terminal.Write(Encoding.UTF8.GetBytes($"\r{text.PadRight(Width)[..Width]}\r"));
}
