using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>Lists the words of a parser's grammar, which the compiler uses to test a fix for a conflict.</summary>
public static class ShortWords
{
    /// <summary>The words up to a length, shortest first. Each length is computed only when it is reached.</summary>
    public static IEnumerable<ImmutableArray<string>> Of(ParserDefinition definition, int maxLength, Limits limits)
    {
        var words = new GrammarWords(PhraseGrammar.Of(definition), limits);
        return Enumerable.Range(0, maxLength + 1).SelectMany(words.OfLength);
    }
}
