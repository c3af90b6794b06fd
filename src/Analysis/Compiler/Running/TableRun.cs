using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>The outcome of running a <see cref="TableParser"/> on one input.</summary>
/// <param name="Input">The input.</param>
/// <param name="Tree">Its tree. See <see cref="IsRepaired"/> for what it holds after an error.</param>
/// <param name="Errors">The errors; none if the input is accepted.</param>
/// <param name="Trace">The steps; null unless they were asked for.</param>
public sealed record TableRun(Location Input, ParseTree Tree, ImmutableArray<InputError> Errors, ParseTrace? Trace)
{
    /// <summary>
    /// Whether the tree is that of the repaired input, and not what was found before the first error.
    /// </summary>
    public bool IsRepaired { get; init; }
}
