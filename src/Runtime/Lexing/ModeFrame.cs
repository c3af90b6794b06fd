using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>An entry on the mode stack of a generated lexer.</summary>
/// <param name="Mode">The mode to return to.</param>
/// <param name="SkipStart">
/// The start of the skipped text that left this mode, or <see cref="ModeCode.NotSkipped"/> if a token left it.
/// </param>
/// <param name="SkipEnd">The end of that text.</param>
internal readonly record struct ModeFrame(int Mode, int SkipStart, int SkipEnd);
