using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>A list of words, one on each line.</summary>
/// <param name="words">The words.</param>
/// <param name="alphabet">If all these letters are single characters, words are written without spaces.</param>
public sealed class WordsReport(IReadOnlyList<ImmutableArray<string>> words, IEnumerable<string> alphabet) : Report
{
    internal override IEnumerable<Block> Blocks()
    {
        string separator = alphabet.All(WordSplitter.IsCharacter) ? "" : " ";
        return [new Block.Listing(words.Select(word => word.IsEmpty ? "ε" : string.Join(separator, word)))];
    }

    internal override void WriteJson(Utf8JsonWriter json) => json.Array(null, words, word => json.Strings(null, word));
}
