using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>
/// The arguments of the runtime's <c>ChildPattern</c> for one alternative, as array literals. The pattern is an NFA
/// that finds which children each label names.
/// </summary>
/// <param name="Alternative">The alternative's index.</param>
/// <param name="Name">The alternative's name.</param>
/// <param name="Symbols">The symbol that each NFA state reads.</param>
/// <param name="Next">The state after each state.</param>
/// <param name="Otherwise">The second choice of each state that reads no symbol.</param>
/// <param name="Labels">For each label, the states that read its children.</param>
/// <param name="Legend">The lines of a comment that names the symbols and the labels.</param>
internal sealed record PatternView(
    int Alternative,
    string Name,
    string Symbols,
    string Next,
    string Otherwise,
    string Labels,
    List<string> Legend
)
{
    public static PatternView Of(Alternative alternative, IEnumerable<Label> labels, GrammarNames names)
    {
        var nfa = new ChildNfa(alternative);
        IEnumerable<string> statesByLabel = labels.Select(label => FormatArray(nfa.StatesOf(label)));
        return new PatternView(
            alternative.Index,
            names.Of(alternative),
            Symbols: FormatArray(nfa.States.Select(state => state.Symbol)),
            Next: FormatArray(nfa.States.Select(state => state.Next)),
            Otherwise: FormatArray(nfa.States.Select(state => state.Otherwise)),
            Labels: $"[{string.Join(", ", statesByLabel)}]",
            Legend: [.. DescribeStates(nfa, names), .. DescribeLabels(labels)]
        );
    }

    private static List<string> DescribeStates(ChildNfa nfa, GrammarNames names)
    {
        List<string> readers = [];
        foreach ((int index, ChildNfaState state) in nfa.States.Index())
        {
            if (state.SymbolRead is { } symbol)
            {
                readers.Add($"{index} reads {names.Of(symbol)}");
            }
        }

        return CommentLines(
            "States",
            [.. readers, "the others are forks", $"{CSharpText.Number(ChildNfa.End)} is the end"]
        );
    }

    private static List<string> DescribeLabels(IEnumerable<Label> labels) =>
        CommentLines("Labels", [.. labels.Select((label, index) => $"{index} is {CSharpText.Comment(label.Name)}")]);

    private static List<string> CommentLines(string title, string[] items)
    {
        List<string> lines = CSharpText.Wrap(items);
        lines[0] = $"{title}: {lines[0]}";
        return lines;
    }

    private static string FormatArray(IEnumerable<int> numbers) =>
        $"[{string.Join(", ", numbers.Select(CSharpText.Number))}]";
}
