using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;

namespace Parsergen.GrammarDsl.Words;

/// <summary>
/// Reads a list of words as a finite automaton. Each line has a word, and may have a tag after a tab.
/// </summary>
internal static class WordListReader
{
    public static Automaton Read(SourceFile file, Limits limits) => WordListAutomaton.Of(EntriesOf(file), limits);

    private static IEnumerable<(string Word, string? Tag)> EntriesOf(SourceFile file)
    {
        foreach (Location line in file.Lines())
        {
            string[] fields = WordSplitter.Fold(line.Text).Split('\t', count: 2, StringSplitOptions.TrimEntries);
            string word = fields[0];
            string tag = fields.Length > 1 ? fields[1].Replace('\t', ' ') : "";
            if (word != "")
            {
                yield return (word, tag == "" ? null : tag);
            }
        }
    }
}
