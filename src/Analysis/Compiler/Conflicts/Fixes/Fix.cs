using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

internal enum FixKind
{
    /// <summary>Precedence lines are added or extended.</summary>
    Precedence,

    /// <summary>
    /// A rule that lists operators, such as <c>Op -> '+' | '*'</c>, is inlined, and its tokens get precedence.
    /// </summary>
    OperatorsInPlace,

    /// <summary>The grammar uses a stronger parsing method.</summary>
    Method,

    /// <summary>Rules are inlined where they are used, so that a bottom-up parser chooses later.</summary>
    Inlining,

    /// <summary>The common prefix of some alternatives is factored out.</summary>
    LeftFactoring,

    /// <summary>Left recursion becomes a repetition, or right recursion.</summary>
    LeftRecursion,

    /// <summary>The conflicts are declared with <c>%expect</c>, and take their defaults.</summary>
    Expectation,
}

/// <summary>A change that has been tried on the grammar, and found to resolve conflicts.</summary>
/// <param name="Kind">What the change does.</param>
/// <param name="Changes">
/// The changed lines, in order. There are none if the fix is to give a command-line option.
/// </param>
internal sealed record Fix(FixKind Kind, ImmutableArray<LineChange> Changes)
{
    /// <summary>For <see cref="FixKind.Method"/>, the method to use.</summary>
    public ParsingMethod? Method { get; init; }

    /// <summary>The rules that the fix inlines.</summary>
    public ImmutableArray<Symbol> Inlined { get; init; } = [];

    /// <summary>Whether the fix ranks operators by convention, because the author has not ranked them.</summary>
    public bool FollowsCustom { get; init; }

    /// <summary>The operators whose level is a guess, because they have no conventional rank.</summary>
    public ImmutableArray<string> Guessed { get; init; } = [];

    /// <summary>
    /// The prefix operators that share the level of an infix operator, because <c>%prec</c> cannot be used.
    /// </summary>
    public ImmutableArray<string> SharedLevels { get; init; } = [];

    /// <summary>Whether the fix leaves a first/follow conflict, and declares it.</summary>
    public bool DeclaresConflict { get; init; }
}
