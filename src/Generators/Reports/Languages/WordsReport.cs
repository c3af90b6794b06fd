using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>Words, one a line.</summary>
/// <param name="words">The words.</param>
/// <param name="alphabet">Their letters run together only if all of these are single characters.</param>
public sealed class WordsReport(IReadOnlyList<ImmutableArray<string>> words, IEnumerable<string> alphabet) : Report
{
    internal override IEnumerable<Block> Blocks()
    {
        string between = alphabet.All(WordSplitter.IsCharacter) ? "" : " ";
        return [new Block.Listing(words.Select(word => word.IsEmpty ? "ε" : string.Join(between, word)))];
    }

    internal override void WriteJson(Utf8JsonWriter json) => json.Array(null, words, word => json.Strings(null, word));
}
