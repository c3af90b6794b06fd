using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime.Nesting;

/// <summary>
/// Follows a driver's steps and counts the open levels of nesting as a generated parser does, so that the depth limit
/// also holds for a repaired input.
/// </summary>
internal abstract class DepthGuard
{
    public static DepthGuard For(Driver driver, int maxDepth)
    {
        if (driver.LevelMarks is null)
        {
            return new EstimatingDepthGuard(maxDepth);
        }

        return driver switch
        {
            LrDriver => new LrDepthGuard(driver.LevelMarks, maxDepth),
            LlDriver => new LlDepthGuard(driver.Productions, driver.LevelMarks, maxDepth),
            _ => throw driver.NotSupportedBy(nameof(DepthGuard)),
        };
    }

    /// <summary>
    /// Notes a step, and says whether the depth was over the limit before that step. It must be called for every step,
    /// with the arguments of a <see cref="StepHandler"/>.
    /// </summary>
    public abstract bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack);
}
