namespace Parsergen.GrammarDsl.Text;

/// <summary>How a grammar in course notation separates its symbols.</summary>
public enum SymbolStyle
{
    /// <summary>Each word is a symbol, as in <c>a S b</c>.</summary>
    Spaced,

    /// <summary>Each letter is a symbol, as in <c>aSb</c>.</summary>
    Compact,
}
