using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Workbench;

/// <summary>The body of a request from the workbench's page.</summary>
/// <param name="Text">What the editor holds.</param>
/// <param name="Notation">The notation of that text.</param>
/// <param name="Method">For a grammar, the method to use in place of its own.</param>
/// <param name="Input">A text to run the language on.</param>
/// <param name="View">The id of the view to show.</param>
/// <param name="Version">The version of the followed file that the text was edited from.</param>
internal sealed record Draft(
    string Text,
    Notation Notation = default,
    ParsingMethod? Method = null,
    string? Input = null,
    string? View = null,
    string? Version = null
);
