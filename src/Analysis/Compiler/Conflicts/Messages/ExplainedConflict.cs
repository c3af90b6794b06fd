using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>The message for one cause of conflicts.</summary>
/// <param name="Diagnostic">The message.</param>
/// <param name="Conflict">The conflict that it explains; null if the message is about the number of conflicts.</param>
/// <param name="Example">The example that it shows, if there is one.</param>
public sealed record ExplainedConflict(Diagnostic Diagnostic, Conflict? Conflict = null, Example? Example = null);
