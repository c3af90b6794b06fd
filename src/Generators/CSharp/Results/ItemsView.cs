using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>The items of a start rule that is one list.</summary>
/// <param name="Result">The value of an item.</param>
/// <param name="Rule">The name of their rule in the grammar, as XML.</param>
/// <param name="Separator">A C# expression for the terminal between two items.</param>
/// <param name="List">The list.</param>
internal sealed partial record ItemsView(ResultView Result, string Rule, string Separator, ItemList List)
{
    /// <summary>
    /// The type of an item as the argument of a base interface, where C# does not allow <c>dynamic</c>.
    /// </summary>
    public string InterfaceType => Dynamic.Replace(Result.Type, "object");

    [GeneratedRegex(@"(?<=^|[<(,])\s*dynamic(?![\w.<])")]
    private static partial Regex Dynamic { get; }
}
