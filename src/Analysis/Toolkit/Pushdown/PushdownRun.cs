using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>The result of a <see cref="PushdownRunner"/> on one input.</summary>
/// <param name="Errors">Empty if the input is accepted.</param>
/// <param name="Letters">The letters of the input.</param>
/// <param name="Configurations">One accepting run. Empty if the input is rejected.</param>
public sealed record PushdownRun(
    ImmutableArray<InputError> Errors,
    ImmutableArray<string> Letters,
    IEnumerable<Configuration> Configurations
);
