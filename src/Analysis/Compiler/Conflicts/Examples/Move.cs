using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>One step of a <see cref="UnifyingSearch"/>, from a configuration to a successor.</summary>
/// <param name="Kind">What the step does.</param>
/// <param name="Side">The tree that the step changes, if it changes only one.</param>
/// <param name="Parent">The new outermost item. Only <see cref="MoveKind.Up"/> has one.</param>
/// <param name="Production">The production to expand by. Only <see cref="MoveKind.Expand"/> has one.</param>
internal readonly record struct Move(
    MoveKind Kind,
    Side Side = Side.First,
    LrItem Parent = default,
    Production? Production = null
);

/// <summary>What a <see cref="Move"/> does.</summary>
internal enum MoveKind : byte
{
    /// <summary>In both trees, the dot of the outermost item moves left over one symbol.</summary>
    Left,

    /// <summary>One tree gets a parent. In an LL(1) conflict, both trees get it.</summary>
    Up,

    /// <summary>The first pending symbol of one tree is replaced by the body of a production.</summary>
    Expand,

    /// <summary>Both trees have the same first pending symbol, and it derives its shortest word.</summary>
    Match,

    /// <summary>This is like <see cref="Match"/>, but the word must start with the conflict's lookahead.</summary>
    MatchLookahead,

    /// <summary>The first pending symbol of one tree derives the empty word.</summary>
    Drop,
}
