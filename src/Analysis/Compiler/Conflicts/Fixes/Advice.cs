using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>What can be done about one cause of conflicts.</summary>
internal sealed record Advice
{
    /// <summary>Null if no fix was found, or if the fix must wait.</summary>
    public Fix? Fix { get; init; }

    /// <summary>
    /// The causes that the fix resolves, wholly or in part. The fix is shown with the first one in the file.
    /// </summary>
    public ImmutableArray<ConflictCause> Causes { get; init; } = [];

    /// <summary>The tokens on which conflicts of this cause remain after the fix.</summary>
    public ImmutableArray<string> Remaining { get; init; } = [];

    /// <summary>Whether a fix was found but is not shown, because it overlaps an earlier fix.</summary>
    public bool MustWait { get; init; }

    /// <summary>
    /// A rule that lists operators. A production that uses it gets no precedence from those operators.
    /// </summary>
    public Symbol? OperatorRule { get; init; }

    /// <summary>A sentence of the grammar that the parser rejects if it takes the default in each conflict.</summary>
    public ImmutableArray<Symbol>? Rejected { get; init; }
}
