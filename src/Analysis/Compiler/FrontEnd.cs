using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler;

/// <summary>
/// The phases of a <see cref="Compilation"/> that know a notation. They are passed in as functions, because the readers
/// are in a project that depends on this one.
/// </summary>
/// <param name="Read">Reads the text and binds its names. It returns null if the text has errors.</param>
/// <param name="FixTools">What is needed to try a fix for a conflict.</param>
public sealed record FrontEnd(Func<DiagnosticBag, ParserDefinition?> Read, FixTools FixTools);
