using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Unwinds a predictive parser. A step handles the entry on top of the stack: it inserts a terminal, expands a
/// nonterminal by its shortest production, or pops an end marker.
/// </summary>
internal sealed class LlUnwinder(LlDriver driver) : Unwinder(driver)
{
    public override ParseStack? Step(ParseStack stack, StepHandler onStep)
    {
        int top = stack.Top;
        if (top == SymbolCode.EndOfInput)
        {
            return null;
        }

        if (LlDriver.IsEndMarker(top))
        {
            onStep(ParserStepKind.Complete, LlDriver.ProductionOf(top), stack);
            return stack.Pop(1);
        }

        if (driver.Symbols.IsTerminal(top))
        {
            onStep(ParserStepKind.Insert, top, stack);
            return stack.Pop(1);
        }

        int production = ShortestProductionOf(top);
        onStep(ParserStepKind.Predict, production, stack);
        return driver.Expand(stack, production);
    }
}
