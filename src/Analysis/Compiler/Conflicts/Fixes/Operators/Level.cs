using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>A precedence level that the grammar has, or that a fix adds.</summary>
internal sealed class Level(Associativity associativity)
{
    public Associativity Associativity { get; set; } = associativity;

    /// <summary>The conventional rank of the level's operators, if they have one.</summary>
    public OperatorRank? Rank { get; set; }

    /// <summary>The symbols that the author has put on the level. A new level has none.</summary>
    public List<SymbolInfo> Declared { get; } = [];

    /// <summary>The symbols that the fix puts on the level, as they are written in the grammar.</summary>
    public List<string> Added { get; } = [];
}
