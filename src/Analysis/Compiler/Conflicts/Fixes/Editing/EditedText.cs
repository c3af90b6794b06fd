using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>
/// A file after some edits. It records which of its lines come from the original, so it can list the changes.
/// </summary>
internal sealed class EditedText
{
    private const int Added = -1;

    private readonly string[] _original;

    /// <summary>For each line, its index in the original file, or <see cref="Added"/>.</summary>
    private readonly int[] _origins;

    public EditedText(SourceFile file)
    {
        File = file;
        _original = [.. file.Lines().Select(line => line.Text)];
        _origins = [.. Enumerable.Range(0, _original.Length)];
    }

    private EditedText(EditedText before, List<(string Text, int Origin)> lines)
    {
        File = new SourceFile(before.File.Path, string.Concat(lines.Select(line => $"{line.Text}\n")));
        _original = before._original;
        _origins = [.. lines.Select(line => line.Origin)];
    }

    public SourceFile File { get; }

    /// <summary>Returns null if two edits overlap. Insertions at one offset keep their order.</summary>
    public EditedText? Apply(IEnumerable<TextEdit> edits)
    {
        Location[] lines = [.. File.Lines()];
        var pending = new Queue<TextEdit>(edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End));
        List<(string Text, int Origin)> result = [];
        for (int last = 0; last < lines.Length; last++)
        {
            // The lines that one edit spans are rewritten together.
            int first = last;
            int copiedUpTo = lines[first].Span.Start;
            var text = new StringBuilder();
            while (pending.TryPeek(out TextEdit edit) && edit.Start <= lines[last].Span.End)
            {
                if (edit.Start < copiedUpTo)
                {
                    return null;
                }

                text.Append(File.Text, copiedUpTo, edit.Start - copiedUpTo).Append(edit.Text);
                copiedUpTo = edit.End;
                pending.Dequeue();
                while (lines[last].Span.End < copiedUpTo)
                {
                    last++;
                }
            }

            text.Append(File.Text, copiedUpTo, lines[last].Span.End - copiedUpTo);
            result.AddRange(FindOrigins(text.ToString(), lines, first, last));
        }

        return new EditedText(this, result);
    }

    /// <summary>The differences from the original file, in order.</summary>
    public List<LineChange> Changes()
    {
        string[] lines = [.. File.Lines().Select(line => line.Text)];
        List<LineChange> changes = [];
        int nextOld = 0;
        int nextNew = 0;
        foreach ((int index, int origin) in _origins.Append(_original.Length).Index())
        {
            if (origin == Added)
            {
                continue;
            }

            if (origin > nextOld || index > nextNew)
            {
                changes.Add(new LineChange(nextOld + 1, [.. _original[nextOld..origin]], [.. lines[nextNew..index]]));
            }

            nextOld = origin + 1;
            nextNew = index + 1;
        }

        return changes;
    }

    /// <summary>
    /// Splits the text that replaces some lines, and finds the lines that it has kept. New blank lines are dropped.
    /// </summary>
    private IEnumerable<(string Text, int Origin)> FindOrigins(string text, Location[] lines, int first, int last)
    {
        int next = first;
        foreach (string line in text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None))
        {
            int same = Array.FindIndex(lines, next, last + 1 - next, old => old.Text == line);
            if (same >= 0)
            {
                yield return (line, _origins[same]);
                next = same + 1;
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                // The text that is tried must be exactly what the message shows, and a message has no tabs.
                yield return (Wording.Visible(line.Replace("\t", "    ").TrimEnd()), Added);
            }
        }
    }
}
