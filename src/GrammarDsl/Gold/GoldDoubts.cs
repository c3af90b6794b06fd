using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Warns of the definitions that GOLD's builder warns of, or refuses.</summary>
internal static partial class GoldDoubts
{
    [GeneratedRegex("[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]")]
    private static partial Regex Range { get; }

    public static void Report(List<GoldDefinition> definitions, bool isCaseSensitive, DiagnosticBag diagnostics)
    {
        HashSet<(GoldKind, string)> defined = [];
        foreach (GoldDefinition definition in definitions.Where(definition => definition.Sign.Is("=")))
        {
            GoldToken name = definition.Left[0];
            string key = name.IsTerminal && isCaseSensitive ? name.Text : name.Text.ToUpperInvariant();
            if (definition.Left.Count == 1 && !defined.Add((name.IsTerminal ? GoldKind.Word : name.Kind, key)))
            {
                diagnostics.Warning(
                    DiagnosticCode.DuplicateName,
                    name.Location,
                    name.IsTerminal
                        ? $"'{name.Text}' is defined again, and matches what either definition does; GOLD refuses that"
                        : $"{name.Location.Text} is defined again, and this definition is passed over, as in GOLD"
                );
            }

            if (name.Kind != GoldKind.Parameter)
            {
                definition.Right.ForEach(token => ReportRange(token, diagnostics));
            }
        }
    }

    private static void ReportRange(GoldToken token, DiagnosticBag diagnostics)
    {
        if (token.Kind != GoldKind.Set)
        {
            return;
        }

        string? range = Range
            .Matches(token.Location.Text)
            .Select(match => match.Value)
            .FirstOrDefault(text => text[2] - text[0] > 1);
        if (range is not null)
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                token.Location,
                $"{range} is three characters here, as in GOLD",
                $"The range is written {{#{(int)range[0]} .. #{(int)range[2]}}}."
            );
        }
    }
}
