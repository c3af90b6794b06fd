using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>
/// One grammar file as a reader understood it. Names are still text: the binder resolves them.
/// </summary>
/// <remarks>
/// The reader reports each declaration that does not parse, and leaves it out. An error inside a literal, a pattern or
/// an action does not lose the declaration. That error stays with its node, and the binder reports it when it uses the
/// node.
/// </remarks>
/// <param name="File">The file that was read.</param>
/// <param name="Dialect">The syntax in which that file is written.</param>
/// <param name="Declarations">The declarations that were read whole, in the order of the file.</param>
public sealed record GrammarSyntax(SourceFile File, Dialect Dialect, ImmutableArray<DeclarationSyntax> Declarations)
{
    /// <summary>Whether the reader reported a syntax error.</summary>
    public bool HasErrors { get; init; }

    /// <summary>
    /// The names that the declarations with syntax errors may have declared. The binder does not report them as
    /// undefined, because the author has already been told of the cause.
    /// </summary>
    public ImmutableArray<NameSyntax> BrokenNames { get; init; } = [];

    /// <summary>
    /// Whether a declaration with a syntax error runs to the end of the file, as one with an unclosed comment does.
    /// Any name may be declared in the lost text, so the binder reports no name as undefined.
    /// </summary>
    public bool MayHaveLostDeclarations { get; init; }
}
