using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Interpreting;

/// <summary>A <see cref="TreeBuilder"/> for the driver of a table.</summary>
internal sealed class TreeRecorder(ParseTable table) : TreeBuilder(table.Driver);
