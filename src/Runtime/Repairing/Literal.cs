using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Repairing;

/// <summary>A terminal whose name is its text in single quotes, such as <c>'while'</c> or <c>'=='</c>.</summary>
/// <remarks>A literal that contains an apostrophe is named in double quotes, and is never a respelling.</remarks>
/// <param name="Terminal">The terminal.</param>
/// <param name="Text">Its name without the quotes.</param>
internal sealed record Literal(int Terminal, string Text)
{
    public static IEnumerable<Literal> AllOf(SymbolTable symbols)
    {
        for (int terminal = 0; terminal < symbols.TerminalCount; terminal++)
        {
            string name = symbols.NameOf(terminal);
            if (name is ['\'', _, .., '\''])
            {
                yield return new Literal(terminal, name[1..^1]);
            }
        }
    }
}
