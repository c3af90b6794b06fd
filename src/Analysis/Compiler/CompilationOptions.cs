using Parsergen.Analysis.Compiler.Conflicts.Messages;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler;

/// <summary>What a host chooses for a <see cref="Compilation"/>.</summary>
public sealed record CompilationOptions(Limits Limits)
{
    /// <summary>The method to use in place of the grammar's own.</summary>
    public ParsingMethod? Method { get; init; }

    /// <summary>Whether to search for a sentence that shows each conflict.</summary>
    public bool FindsExamples { get; init; } = true;

    /// <summary>Whether to search for edits of the grammar that resolve its conflicts.</summary>
    public bool FindsFixes { get; init; } = true;

    /// <summary>The option that a message names when it advises another method.</summary>
    public string MethodOption { get; init; } = ConflictExplainer.DefaultMethodOption;
}
