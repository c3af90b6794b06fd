using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>An edited text, and the definition that was read from it.</summary>
internal sealed record Revision(EditedText Text, ParserDefinition Definition);
