using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Names;

/// <summary>Something that a grammar declares.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">Its name. The name of a literal includes quotes.</param>
/// <param name="Location">The name in its first declaration.</param>
/// <param name="Symbol">The symbol of a token, a literal or a rule. Null for the other kinds.</param>
public sealed record DeclaredName(NameKind Kind, string Name, Location Location, Symbol? Symbol = null);
