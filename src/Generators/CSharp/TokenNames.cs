using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>Names the members of the enum of tokens: <c>'&lt;='</c> is <c>LessEqual</c>.</summary>
internal static class TokenNames
{
    /// <summary>
    /// By terminal. Tokens that the author named choose first, so a new literal renames none of them.
    /// </summary>
    public static string[] Of(ParserDefinition definition)
    {
        string[] names = new string[definition.TerminalCount];
        var scope = new MemberScope(names[0] = "EndOfInput");
        foreach (
            (int terminal, SymbolInfo info) in definition
                .Symbols.Take(names.Length)
                .Index()
                .Skip(1)
                .OrderBy(token => IsUnnamed(token.Item))
        )
        {
            string name = CSharpText.Pascal(IsUnnamed(info) ? MarkNames.SpellOut(info.Literal!) : info.Name, "Token");
            names[terminal] = scope.Claim(name, name + (IsUnnamed(info) ? "Literal" : "Token"));
        }

        return names;
    }

    private static bool IsUnnamed(SymbolInfo token) =>
        token.Literal is not null
        && (token.Spelling[0] is '\'' or '"' || token.Spelling == token.Literal && !char.IsLetter(token.Literal[0]));
}
