using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>The name of a terminal, and the location at which the grammar declares it.</summary>
internal sealed record GoldTerminalName(string Name, Location Location);
