using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Tells where a soft keyword is a keyword, and where it only stands for a name. A table that does not mark its soft
/// keywords is taken to have none.
/// </summary>
internal sealed class KeywordReadings(ParseTable table)
{
    private readonly HashSet<int> _soft =
    [
        .. table
            .Productions.Alternatives.Index()
            .Where(production => production.Item == SoftKeywords.ReadAsName)
            .Select(production => table.Productions.BodyOf(production.Index)[0]),
    ];

    public bool IsSoft(int terminal) => _soft.Contains(terminal);

    /// <summary>Whether a terminal is a soft keyword that a parser would take here for a name, and for nothing else.</summary>
    public bool OnlyStandsForName(ParseStack stack, int terminal)
    {
        if (!IsSoft(terminal))
        {
            return false;
        }

        bool isPredictedAsName = false;
        void Hear(ParserStepKind kind, int production, ParseStack _) =>
            isPredictedAsName |= kind == ParserStepKind.Predict && ReadsAsName(production);
        ParseStack? after = table.Advance(stack, terminal, Hear);
        if (after is null)
        {
            return false;
        }

        return table is LrTable lr
            ? lr.KernelOf(after.Top).All(item => ReadsAsName(item.Production))
            : isPredictedAsName;
    }

    private bool ReadsAsName(int production) => table.Productions.Alternatives[production] == SoftKeywords.ReadAsName;
}
