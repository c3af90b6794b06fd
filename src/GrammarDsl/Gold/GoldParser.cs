using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Splits a GOLD file into definitions. The right side of each is left as a list of tokens.</summary>
internal static class GoldParser
{
    /// <summary>Returns the definitions in file order. The list is incomplete if an error was reported.</summary>
    public static List<GoldDefinition> Parse(SourceFile file, DiagnosticBag diagnostics)
    {
        List<List<GoldToken>> lines = GoldScanner.Scan(file, diagnostics);
        if (diagnostics.HasErrors)
        {
            return [];
        }

        List<GoldDefinition> definitions = [];
        foreach (List<GoldToken> line in lines)
        {
            GoldDefinition? definition = TryParseDefinition(line);
            if (definition is not null)
            {
                definitions.Add(definition);
            }
            else if (definitions.Count > 0 && ContinuesParameter(definitions[^1], line))
            {
                definitions[^1].Right.AddRange(line);
            }
            else
            {
                diagnostics.Error(
                    DiagnosticCode.Syntax,
                    line[0].Location,
                    "this line starts no definition",
                    "One reads: \"Parameter\" = value, {Set} = [abc], Terminal = expression, or <Rule> ::= symbols.",
                    "A line that goes on from the last starts with '|'."
                );
            }
        }

        return definitions;
    }

    /// <summary>Returns null unless the line starts with a name and an operator that suits that name.</summary>
    private static GoldDefinition? TryParseDefinition(List<GoldToken> line)
    {
        int operatorIndex = line.FindIndex(token => token.Is("=") || token.Is("::=") || token.Is("@="));
        if (operatorIndex <= 0)
        {
            return null;
        }

        List<GoldToken> left = line[..operatorIndex];
        var definition = new GoldDefinition(left, line[operatorIndex], line[(operatorIndex + 1)..]);
        bool isOneName = left.Count == 1 || left.TrueForAll(word => word.IsTerminal);
        bool isRuleName = left[0].Kind == GoldTokenKind.Rule;
        return isOneName && isRuleName == definition.DefinesRule ? definition : null;
    }

    // The value of a parameter such as "About" may go on over several lines, each of which holds only quoted text.
    private static bool ContinuesParameter(GoldDefinition previous, List<GoldToken> line) =>
        previous.DefinesParameter && line.TrueForAll(token => token.Kind == GoldTokenKind.Quoted);
}
