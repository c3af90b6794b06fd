using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding.Names;

/// <summary>A name or a literal that refers to a declaration.</summary>
/// <param name="Location">The name or the literal.</param>
/// <param name="Target">
/// What it refers to, or null if it is undefined. A misused name, such as a token after <c>%start</c>, has a target.
/// </param>
public sealed record NameReference(Location Location, DeclaredName? Target);
