using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Warns of the tokens that no rule uses.</summary>
internal static class UnusedTokens
{
    public static void Report(ParserDefinition definition, DiagnosticBag diagnostics)
    {
        bool[] isUsed = new bool[definition.Symbols.Length];
        foreach (Alternative alternative in definition.Alternatives)
        {
            foreach (Element.Reference use in alternative.Body.References())
            {
                isUsed[use.Symbol.Index] = true;
            }
        }

        for (int index = Symbol.End.Index + 1; index < definition.TerminalCount; index++)
        {
            if (!isUsed[index])
            {
                SymbolInfo token = definition.Symbols[index];
                diagnostics.Warning(
                    DiagnosticCode.UnusedToken,
                    token.Location,
                    $"no rule uses the token '{token.Name}', so it is a syntax error wherever it occurs",
                    "To pass over it, declare it with %skip. To use it in other patterns, declare it with %fragment."
                );
            }
        }
    }
}
