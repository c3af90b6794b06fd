using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>An edited text, and the grammar that it is read as.</summary>
internal sealed record Revision(EditedText Text, ParserDefinition Definition);
