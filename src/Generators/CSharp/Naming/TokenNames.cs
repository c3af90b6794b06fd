using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Naming;

/// <summary>Names the members of the enum of tokens: <c>'&lt;='</c> is <c>LessEqual</c>.</summary>
internal static class TokenNames
{
    private const string EndOfInput = "EndOfInput";

    /// <summary>Returns the name of each terminal.</summary>
    public static string[] Of(ParserDefinition definition)
    {
        string[] names = new string[definition.TerminalCount];
        names[Symbol.End.Index] = EndOfInput;
        var scope = new MemberScope(EndOfInput);

        // The tokens that the author named come first, so that adding a literal to a grammar renames none of them.
        IEnumerable<int> terminals = Enumerable
            .Range(1, names.Length - 1)
            .OrderBy(terminal => IsUnnamedLiteral(definition.Symbols[terminal]));
        foreach (int terminal in terminals)
        {
            names[terminal] = Claim(scope, definition.Symbols[terminal]);
        }

        return names;
    }

    private static string Claim(MemberScope scope, SymbolInfo token)
    {
        if (IsUnnamedLiteral(token))
        {
            string words = CSharpText.Pascal(MarkNames.SpellOut(token.Literal!), "Token");
            return scope.Claim(words, $"{words}Literal");
        }

        string name = CSharpText.Pascal(token.Name, "Token");
        return scope.Claim(name, $"{name}Token");
    }

    private static bool IsUnnamedLiteral(SymbolInfo token)
    {
        if (token.Literal is null)
        {
            return false;
        }

        bool isQuoted = token.Spelling[0] is '\'' or '"';
        bool isBarePunctuation = token.Spelling == token.Literal && !char.IsLetter(token.Literal[0]);
        return isQuoted || isBarePunctuation;
    }
}
