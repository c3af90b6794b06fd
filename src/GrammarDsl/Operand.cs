using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl;

/// <summary>A text that a command is to read as a language, with all that is known about how to read it.</summary>
public sealed record Operand(SourceFile File, Notation Notation, ReadingOptions Options);
