using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Warns of names that are defined twice, and of sets that look like ranges but are not.</summary>
internal sealed partial class GoldDoubts(bool isCaseSensitive, DiagnosticBag diagnostics)
{
    private readonly HashSet<DefinedName> _definedNames = [];

    [GeneratedRegex("[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]")]
    private static partial Regex ApparentRange { get; }

    public void Report(List<GoldDefinition> definitions)
    {
        foreach (GoldDefinition definition in definitions.Where(definition => definition.Operator.Is("=")))
        {
            if (!definition.DefinesDelimiter)
            {
                ReportIfDefinedAgain(definition.Left[0]);
            }

            if (definition.DefinesParameter)
            {
                continue;
            }

            foreach (GoldToken set in definition.Right.Where(token => token.Kind == GoldTokenKind.Set))
            {
                ReportFirstApparentRange(set);
            }
        }
    }

    private void ReportIfDefinedAgain(GoldToken name)
    {
        // Quotes make no difference to a terminal's name, and only a terminal's name can be case sensitive.
        GoldTokenKind kind = name.IsTerminal ? GoldTokenKind.Word : name.Kind;
        string text = name.IsTerminal && isCaseSensitive ? name.Text : name.Text.ToUpperInvariant();
        if (_definedNames.Add(new DefinedName(kind, text)))
        {
            return;
        }

        string message = name.IsTerminal
            ? $"'{name.Text}' is defined again, and matches what either definition does; GOLD refuses that"
            : $"{name.Location.Text} is defined again, and this definition is passed over, as in GOLD";
        diagnostics.Warning(DiagnosticCode.DuplicateName, name.Location, message);
    }

    // GOLD has no ranges inside brackets, so [a-z] holds only a, a hyphen and z. With neighbours, as in [a-b], no
    // character is lost, so there is no warning.
    private void ReportFirstApparentRange(GoldToken set)
    {
        foreach (Match range in ApparentRange.Matches(set.Location.Text))
        {
            int first = range.Value[0];
            int last = range.Value[^1];
            if (last - first > 1)
            {
                diagnostics.Warning(
                    DiagnosticCode.Reading,
                    set.Location,
                    $"{range.Value} is three characters here, as in GOLD",
                    $"The range is written {{#{first} .. #{last}}}."
                );
                return;
            }
        }
    }

    private sealed record DefinedName(GoldTokenKind Kind, string Text);
}
