using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>One occurrence of a name, in a declaration or in a use.</summary>
public sealed record NameSyntax(Location Location, string Text) : SymbolSyntax(Location)
{
    /// <summary>Makes the name that is written at a location.</summary>
    public static NameSyntax At(Location location) => new(location, location.Text);
}
