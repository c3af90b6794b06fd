using System.Text;
using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Conflicts;

/// <summary>Writes an example's sentence on one line, with brackets round the parts that matter.</summary>
internal sealed class ReadingText(Grammar grammar, ParserDefinition definition)
{
    public string Plain(Reading reading) => Write(reading, [], label: null, dot: true);

    public string Plain(IEnumerable<Symbol> sentence) => string.Join(' ', sentence.Select(Word).DefaultIfEmpty("ε"));

    public string Focused(Reading reading) =>
        Write(reading, reading.Focus < 0 ? [] : [reading.Focus], NameOf, dot: true);

    /// <summary>Two trees of one sentence, each with as few marks as tell it from the other.</summary>
    public (string, string) Contrast(Reading one, Reading other, bool named)
    {
        IEnumerable<(Func<Constituent, object> Key, Func<Constituent, string>? Label)> ways =
        [
            (part => (part.Start, part.End), null),
            (part => (part.Start, part.End, part.Production.Head), NameOf),
            (part => part, part => $"{NameOf(part)}#{part.Production.Number}"),
        ];
        (string, string) shown = ("", "");
        foreach ((Func<Constituent, object> key, Func<Constituent, string>? label) in ways.Skip(named ? 1 : 0))
        {
            (List<int> first, List<int> second) = (
                OnlyIn(one, other, key, label is null),
                OnlyIn(other, one, key, label is null)
            );
            shown = (Write(one, first, label, dot: false), Write(other, second, label, dot: false));
            if (shown.Item1 != shown.Item2 && (label is not null || (first.Count > 0 && second.Count > 0)))
            {
                break;
            }
        }

        return shown;
    }

    // Of constituents that cover the same terminals, the innermost says most.
    private static List<int> OnlyIn(Reading reading, Reading other, Func<Constituent, object> key, bool bare)
    {
        var rivals = other.Constituents.CountBy(key).ToDictionary();
        List<int> own = [];
        foreach (
            (int at, Constituent part) in reading
                .Constituents.Index()
                .Where(part => !bare || part.Item.End > part.Item.Start)
        )
        {
            int left = rivals.GetValueOrDefault(key(part));
            rivals[key(part)] = bare ? left : left - 1;
            own.AddRange(left > 0 ? [] : [at]);
        }

        return [.. own.DistinctBy(at => (reading.Constituents[at].Start, reading.Constituents[at].End))];
    }

    private string NameOf(Constituent part) =>
        grammar[part.Production.Head].IsHelper
            ? $"part of {definition[definition.Alternatives[part.Production.Alternative].Rule].Name}"
            : grammar[part.Production.Head].Name;

    private string Write(Reading reading, List<int> bracketed, Func<Constituent, string>? label, bool dot)
    {
        Constituent[] parts = [.. bracketed.Select(at => reading.Constituents[at])];
        var text = new StringBuilder();
        for (int at = 0; at <= reading.Sentence.Length; at++)
        {
            text.Append(']', parts.Count(part => part.End == at && part.Start < at));
            foreach (Constituent empty in parts.Where(part => part.End == at && part.Start == at))
            {
                text.Append(" [").Append(label?.Invoke(empty)).Append(": ε]");
            }

            text.Append(dot && at == reading.Dot ? " • " : " ");
            foreach (Constituent part in parts.Where(part => part.Start == at && part.End > at).Reverse())
            {
                text.Append('[').Append(label is null ? "" : $"{label(part)}: ");
            }

            text.Append(at < reading.Sentence.Length ? Word(reading.Sentence[at]) : "");
        }

        return text.ToString().Trim() is { Length: > 0 } written ? written : "ε";
    }

    private string Word(Symbol terminal) =>
        grammar[terminal].Literal is not { } text ? grammar[terminal].Name
        : text.Any(letter => char.IsWhiteSpace(letter) || letter is '[' or ']' or '•') ? Wording.Quote(text)
        : text;
}
