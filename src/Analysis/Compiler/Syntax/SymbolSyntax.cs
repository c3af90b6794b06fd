using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A way to mention a symbol: a <see cref="NameSyntax"/> or a <see cref="LiteralSyntax"/>.</summary>
public abstract record SymbolSyntax(Location Location)
{
    /// <summary>The name, or the literal with its quotes and escapes.</summary>
    internal string WrittenText => this is NameSyntax name ? name.Text : Location.Text;
}
