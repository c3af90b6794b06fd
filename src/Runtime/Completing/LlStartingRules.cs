using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime.Completing;

/// <summary>An LL parser predicts each rule before it reads the rule's first token.</summary>
internal sealed class LlStartingRules(LlDriver driver) : StartingRules(driver)
{
    protected override IEnumerable<int> PredictedAt(ParserStepKind kind, int argument, ParseStack stack) =>
        kind == ParserStepKind.Predict ? [driver.Productions.Heads[argument]] : [];
}
