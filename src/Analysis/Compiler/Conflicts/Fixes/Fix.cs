using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Reads an edited text in the notation of the original. Null if it has errors.</summary>
public delegate ParserDefinition? GrammarReader(SourceFile file, Dialect dialect, DiagnosticBag diagnostics);

public enum FixKind
{
    Precedence,

    /// <summary>The tokens of a rule of operators take the place of its name, and get any precedence they lack.</summary>
    OperatorsInPlace,
    Method,

    /// <summary>Rules are written out where they are used, so that a bottom-up parser chooses later.</summary>
    Inlining,
    LeftFactoring,
    LeftRecursion,

    /// <summary>The conflicts are declared, and take their defaults.</summary>
    Expectation,
}

/// <summary>Lines that replace a run of a file's lines. Either may be empty.</summary>
/// <param name="Line">The first line that is replaced, or the one that the new lines go before. The first is 1.</param>
/// <param name="Old">The lines that go.</param>
/// <param name="New">The lines that come.</param>
public sealed record LineChange(int Line, ImmutableArray<string> Old, ImmutableArray<string> New);

/// <summary>A change that has been tried on the grammar, and found to settle conflicts.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Changes">In the order of the file. There are none if the method is given by an option.</param>
public sealed record Fix(FixKind Kind, ImmutableArray<LineChange> Changes)
{
    public ParsingMethod? Method { get; init; }

    /// <summary>The rules that are written out in place.</summary>
    public ImmutableArray<Symbol> Inlined { get; init; } = [];

    /// <summary>Whether it places operators by custom, where the author has said nothing of them.</summary>
    public bool FollowsCustom { get; init; }

    /// <summary>The operators whose level is a guess, as custom does not settle it.</summary>
    public ImmutableArray<string> Guessed { get; init; } = [];

    /// <summary>The prefix operators that must share the level of an infix one, for want of <c>%prec</c>.</summary>
    public ImmutableArray<string> SharedLevels { get; init; } = [];

    /// <summary>Whether it leaves a first/follow conflict, and declares that.</summary>
    public bool DeclaresConflict { get; init; }
}

/// <summary>What can be done about one cause of conflicts.</summary>
public sealed record Advice
{
    public Fix? Fix { get; init; }

    /// <summary>The causes that the fix settles, or settles in part. It is shown with the first.</summary>
    public ImmutableArray<ConflictCause> Causes { get; init; } = [];

    /// <summary>The tokens on which conflicts of this cause remain after the fix.</summary>
    public ImmutableArray<string> Remaining { get; init; } = [];

    /// <summary>Whether there is a fix that is held back, as it touches what an earlier one changes.</summary>
    public bool MustWait { get; init; }

    /// <summary>A rule that stands for several operators, and so keeps precedence from them.</summary>
    public Symbol? OperatorRule { get; init; }

    /// <summary>A sentence of the grammar that the parser rejects if it takes the default in each conflict.</summary>
    public ImmutableArray<Symbol>? Rejected { get; init; }
}
