using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler;

/// <summary>
/// The phases of a <see cref="Compilation"/> that know the target language. They are passed in as functions, because
/// the generators are in a project that depends on this one.
/// </summary>
/// <param name="Check">Reports what the author should know about the generated code, such as a changed name.</param>
/// <param name="Generate">Writes the parser of a model that has passed every check.</param>
public sealed record BackEnd(Action<ParserModel, DiagnosticBag> Check, Func<ParserModel, GeneratedFile> Generate);

/// <summary>A generated parser, and the name of the file that it belongs in.</summary>
public sealed record GeneratedFile(string Name, string Code);
