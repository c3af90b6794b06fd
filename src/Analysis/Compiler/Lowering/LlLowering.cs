using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lowering;

/// <summary>
/// BNF for top-down parsing. Each choice that a recursive-descent parser makes gets a nonterminal, whose row of the
/// LL(1) table then says how to make it. Going on comes before stopping, so the default in a conflict is greedy.
/// </summary>
public sealed class LlLowering : BnfLowering
{
    private readonly Dictionary<Element, Symbol> _entering = [];
    private readonly Dictionary<Element, Symbol> _continuing = [];

    public LlLowering(ParserDefinition definition)
        : base(definition)
    {
        foreach (Alternative alternative in definition.Alternatives)
        {
            AddProduction(alternative.Rule, Lower(alternative.Body, alternative), alternative, alternative.Location);
        }
    }

    /// <summary>
    /// For a choice, the nonterminal with a production for each option. For an option, or a list that may be empty,
    /// the one whose first production enters it.
    /// </summary>
    public Symbol Entering(Element element) => _entering[element];

    /// <summary>The nonterminal whose first production reads one more item of a list.</summary>
    public Symbol Continuing(Element.Repetition list) => _continuing[list];

    private Occurrence[] Lower(Element element, Alternative source) =>
        element switch
        {
            Element.Reference reference => [new Occurrence(reference.Symbol, reference)],
            Element.Choice { IsSoft: true } => [LowerNames(element, source)],
            Element.Choice => [Enter(element, source, element.Parts.Select(option => Lower(option, source)))],
            Element.Option option => [Enter(element, source, [Lower(option.Body, source), []])],
            Element.Repetition list => [LowerList(list, source)],
            _ => [.. element.Parts.SelectMany(part => Lower(part, source))],
        };

    private Occurrence LowerNames(Element softChoice, Alternative source)
    {
        Symbol helper = _entering[softChoice] = AddHelper(Definition.Spell(softChoice), softChoice.Location);
        AddNames(helper, softChoice, source);
        return new Occurrence(helper, softChoice);
    }

    private Occurrence Enter(Element element, Alternative source, IEnumerable<Occurrence[]> bodies)
    {
        Symbol helper = _entering[element] = AddHelper(Definition.Spell(element), element.Location);
        foreach ((int index, Occurrence[] body) in bodies.Index())
        {
            AddProduction(
                helper,
                body,
                source,
                element is Element.Choice ? element.Parts[index].Location : element.Location
            );
        }

        return new Occurrence(helper, Source: null);
    }

    // Items -> X More; More -> S Items | ε. In these productions, the list is the source of Items and of More.
    private Occurrence LowerList(Element.Repetition list, Alternative source)
    {
        string name = Definition.SpellItems(list);
        Symbol items = AddHelper(name, list.Location);
        Symbol more = _continuing[list] = AddHelper($"more {name}", list.Location);
        AddProduction(items, [.. Lower(list.Body, source), new Occurrence(more, list)], source, list.Location);
        Occurrence[] separator = list.Separator is null ? [] : Lower(list.Separator, source);
        AddProduction(more, [.. separator, new Occurrence(items, list)], source, list.Location);
        AddProduction(more, [], source, list.Location);
        Occurrence[] whole = [new Occurrence(items, Source: null)];
        return list.AtLeastOne ? whole[0] : Enter(list, source, [whole, []]);
    }
}
