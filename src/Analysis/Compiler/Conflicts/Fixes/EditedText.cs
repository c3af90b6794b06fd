using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Replaces the text between two offsets.</summary>
internal readonly record struct TextEdit(int Start, int End, string Text)
{
    public static TextEdit Replace(Location location, string text) => new(location.Span.Start, location.Span.End, text);

    public static TextEdit Insert(int offset, string text) => new(offset, offset, text);
}

/// <summary>A file after some edits, which knows the lines that it still has of the original.</summary>
internal sealed class EditedText
{
    private const int Added = -1;

    private readonly string[] _original;

    /// <summary>By line, its index in the original, or <see cref="Added"/>.</summary>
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

    /// <summary>Null if two edits overlap. Insertions at one offset keep their order.</summary>
    public EditedText? Apply(IEnumerable<TextEdit> edits)
    {
        Location[] lines = [.. File.Lines()];
        var waiting = new Queue<TextEdit>(edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End));
        List<(string Text, int Origin)> result = [];
        for (int last = 0; last < lines.Length; last++)
        {
            // The lines that one edit spans are rewritten together.
            int first = last;
            int copied = lines[first].Span.Start;
            var text = new StringBuilder();
            while (waiting.TryPeek(out TextEdit edit) && edit.Start <= lines[last].Span.End)
            {
                if (edit.Start < copied)
                {
                    return null;
                }

                text.Append(File.Text, copied, edit.Start - copied).Append(edit.Text);
                copied = waiting.Dequeue().End;
                while (lines[last].Span.End < copied)
                {
                    last++;
                }
            }

            text.Append(File.Text, copied, lines[last].Span.End - copied);
            result.AddRange(Match(text.ToString(), lines, first, last));
        }

        return new EditedText(this, result);
    }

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

    /// <summary>Tells which of the lines that replace a run of lines are still those of the run.</summary>
    private IEnumerable<(string Text, int Origin)> Match(string text, Location[] lines, int first, int last)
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
                // What is tried is what a message will show, and that has no tabs.
                yield return (Wording.Visible(line.Replace("\t", "    ").TrimEnd()), Added);
            }
        }
    }
}
