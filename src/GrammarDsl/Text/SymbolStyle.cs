namespace Parsergen.GrammarDsl.Text;

public enum SymbolStyle
{
    /// <summary><c>a S b</c>: a word is a symbol.</summary>
    Spaced,

    /// <summary><c>aSb</c>: a letter is a symbol.</summary>
    Compact,
}
