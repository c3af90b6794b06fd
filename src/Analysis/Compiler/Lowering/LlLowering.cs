using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lowering;

/// <summary>
/// Lowers EBNF for top-down parsing. Each decision of a recursive-descent parser gets a helper nonterminal, whose row
/// of the LL(1) table says how to decide. The production that reads more comes before the empty one, so in a conflict
/// the default is greedy.
/// </summary>
public sealed class LlLowering : BnfLowering
{
    private readonly Dictionary<Element, Symbol> _entryHelpers = [];
    private readonly Dictionary<Element, Symbol> _continuationHelpers = [];

    public LlLowering(ParserDefinition definition)
        : base(definition)
    {
        foreach (Alternative alternative in definition.Alternatives)
        {
            AddProduction(alternative.Rule, Lower(alternative.Body, alternative), alternative, alternative.Location);
        }
    }

    /// <summary>
    /// Returns the helper that decides how to enter an element. For a choice it has one production for each option.
    /// For an option, or a list that may be empty, its first production enters the element and its second is empty.
    /// </summary>
    public Symbol Entering(Element element) => _entryHelpers[element];

    /// <summary>Returns the helper whose first production reads another item of a list. Its second is empty.</summary>
    public Symbol Continuing(Element.Repetition list) => _continuationHelpers[list];

    /// <summary>Returns the symbols that replace an element in a production, and adds their helpers.</summary>
    private Occurrence[] Lower(Element element, Alternative source) =>
        element switch
        {
            Element.Reference reference => [new Occurrence(reference.Symbol, reference)],
            Element.Choice { IsSoft: true } => [LowerSoftChoice(element, source)],
            Element.Choice => [LowerChoice(element, source)],
            Element.Option option => [MakeOptional(option, Lower(option.Body, source), source)],
            Element.Repetition list => [LowerList(list, source)],
            _ => [.. element.Parts.SelectMany(part => Lower(part, source))],
        };

    private Occurrence LowerSoftChoice(Element softChoice, Alternative source)
    {
        Symbol helper = AddEntryHelper(softChoice);
        AddSoftKeywordProductions(helper, softChoice, source);
        return new Occurrence(helper, softChoice);
    }

    /// <summary>Lowers <c>(X | Y)</c> to <c>Helper -> X | Y</c>.</summary>
    private Occurrence LowerChoice(Element choice, Alternative source)
    {
        Symbol helper = AddEntryHelper(choice);
        foreach (Element option in choice.Parts)
        {
            AddProduction(helper, Lower(option, source), source, option.Location);
        }

        return new Occurrence(helper, Source: null);
    }

    /// <summary>Adds <c>Helper -> body | ε</c> for an element that may be left out.</summary>
    private Occurrence MakeOptional(Element element, Occurrence[] body, Alternative source)
    {
        Symbol helper = AddEntryHelper(element);
        AddProduction(helper, body, source, element.Location);
        AddProduction(helper, [], source, element.Location);
        return new Occurrence(helper, Source: null);
    }

    /// <summary>
    /// Lowers <c>X ++ S</c> to <c>Items -> X More</c> and <c>More -> S Items | ε</c>. In the bodies of these
    /// productions, the source of <c>Items</c> and of <c>More</c> is the list.
    /// </summary>
    private Occurrence LowerList(Element.Repetition list, Alternative source)
    {
        string name = Definition.FormatAsNonEmpty(list);
        Symbol items = AddHelper(name, list.Location);
        Symbol more = AddHelper($"more {name}", list.Location);
        _continuationHelpers[list] = more;

        Occurrence[] item = Lower(list.Body, source);
        Occurrence[] separator = list.Separator is null ? [] : Lower(list.Separator, source);
        AddProduction(items, [.. item, new Occurrence(more, list)], source, list.Location);
        AddProduction(more, [.. separator, new Occurrence(items, list)], source, list.Location);
        AddProduction(more, [], source, list.Location);

        var nonEmptyList = new Occurrence(items, Source: null);
        return list.AtLeastOne ? nonEmptyList : MakeOptional(list, [nonEmptyList], source);
    }

    private Symbol AddEntryHelper(Element element)
    {
        Symbol helper = AddHelper(Definition.Spell(element), element.Location);
        _entryHelpers[element] = helper;
        return helper;
    }
}
