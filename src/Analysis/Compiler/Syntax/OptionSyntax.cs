using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A directive that sets an option of the whole grammar.</summary>
/// <param name="Location">The whole directive.</param>
/// <param name="Keyword">The word that names the option in the file and in messages, such as <c>%start</c>.</param>
public abstract record OptionSyntax(Location Location, string Keyword) : DeclarationSyntax(Location)
{
    /// <summary><c>%grammar Json</c> names the grammar.</summary>
    public sealed record GrammarName(Location Location, string Keyword, NameSyntax Name)
        : OptionSyntax(Location, Keyword);

    /// <summary><c>%namespace My.Parsers</c> gives the namespace of the generated code.</summary>
    public sealed record Namespace(Location Location, string Keyword, ImmutableArray<NameSyntax> Parts)
        : OptionSyntax(Location, Keyword);

    /// <summary><c>%using System.Text</c> adds a using directive. Its target has no keyword and no semicolon.</summary>
    public sealed record Using(Location Location, string Keyword, Location Target) : OptionSyntax(Location, Keyword);

    /// <summary><c>%parser ll1</c> chooses the parsing method.</summary>
    public sealed record Method(Location Location, string Keyword, NameSyntax Name) : OptionSyntax(Location, Keyword);

    /// <summary><c>%start File Expr</c> lists the entries.</summary>
    public sealed record Start(Location Location, string Keyword, ImmutableArray<NameSyntax> Rules)
        : OptionSyntax(Location, Keyword);

    /// <summary><c>%expect 1</c> and <c>%expect-rr 1</c> declare how many conflicts of a kind there are.</summary>
    public sealed record Expect(Location Location, string Keyword, ConflictKind Kind, int Count)
        : OptionSyntax(Location, Keyword);
}
