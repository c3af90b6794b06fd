using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// An alternative as an NFA that reads the symbols of its children. Generated code passes the states to the runtime's
/// <see cref="ChildPattern"/>, which finds the state that reads each child, and so the child's labels.
/// </summary>
/// <remarks>
/// This is Thompson's construction, built from right to left so that each state is made after its successor. Each
/// reference in the alternative has one state that reads it. All other states are forks, which read nothing.
/// </remarks>
public sealed class ChildNfa
{
    /// <summary>The index of the start state.</summary>
    internal const int Start = 0;

    /// <summary>The index that stands for the final state, which is not stored.</summary>
    public const int End = -1;

    /// <summary>The symbol of a fork.</summary>
    internal const int Fork = -1;

    /// <summary>The value of a successor that a state does not have, or does not have yet.</summary>
    private const int NoState = -1;

    private readonly List<ChildNfaState> _states = [];
    private readonly Dictionary<Element.Reference, int> _stateByReference = [];
    private readonly bool _hasSoftKeywords;

    /// <param name="alternative">The alternative.</param>
    /// <param name="hasSoftKeywords">Whether a soft keyword that stands for a name gets a state of its own.</param>
    public ChildNfa(Alternative alternative, bool hasSoftKeywords = true)
    {
        _hasSoftKeywords = hasSoftKeywords;

        // The start state must have the first index, but its successor is made last.
        AddFork(NoState, NoState);
        int first = Add(alternative.Body, End);
        _states[Start] = new ChildNfaState(Fork, first, first);
    }

    /// <summary>The states, by index.</summary>
    public IReadOnlyList<ChildNfaState> States => _states;

    /// <summary>
    /// Returns the position of a label's child, if it is the same in every match of an alternative, and otherwise null.
    /// Position 0 is the first child. A negative position counts from the end, so -1 is the last child.
    /// </summary>
    public static int? FixedPosition(Alternative alternative, Label label)
    {
        if (label.Cardinality != Cardinality.One)
        {
            return null;
        }

        ImmutableArray<Element> items = alternative.Body.Parts;
        int index = 0;
        while (!items[index].References().Any(label.Targets.Contains))
        {
            index++;
        }

        if (ChildCount(items[index]) != 1)
        {
            return null;
        }

        int? positionFromStart = ChildCountOfSequence(items[..index]);
        return positionFromStart ?? -ChildCountOfSequence(items[index..]);
    }

    /// <summary>Returns the states that read the children that a label names, in ascending order.</summary>
    public IEnumerable<int> StatesOf(Label label) =>
        label.Targets.Where(_stateByReference.ContainsKey).Select(target => _stateByReference[target]).Order();

    /// <summary>Returns the number of children in every match of an element, or null if it may vary.</summary>
    private static int? ChildCount(Element element) =>
        element switch
        {
            Element.Reference => 1,
            Element.Choice => ChildCountOfChoice(element.Parts),
            Element.Option or Element.Repetition => null,
            _ => ChildCountOfSequence(element.Parts),
        };

    private static int? ChildCountOfChoice(ImmutableArray<Element> options)
    {
        int?[] counts = [.. options.Select(ChildCount).Distinct()];
        return counts.Length == 1 ? counts[0] : null;
    }

    private static int? ChildCountOfSequence(ImmutableArray<Element> items)
    {
        // The sum becomes null as soon as one count is null.
        int? sum = 0;
        foreach (Element item in items)
        {
            sum += ChildCount(item);
        }

        return sum;
    }

    /// <summary>
    /// Adds the states of an element that is followed by a state, and returns the element's first state.
    /// </summary>
    private int Add(Element element, int next) =>
        element switch
        {
            Element.Reference reference => AddReader(reference, reference.Symbol.Index, next),
            Element.Choice { IsSoft: true } => AddSoftChoice(element, next),
            Element.Choice => AddChoice(element.Parts, next),
            Element.Option option => AddFork(Add(option.Body, next), next),
            Element.Repetition list => AddList(list, next),
            _ => AddSequence(element.Parts, next),
        };

    private int AddSequence(ImmutableArray<Element> items, int next)
    {
        int first = next;
        for (int index = items.Length - 1; index >= 0; index--)
        {
            first = Add(items[index], first);
        }

        return first;
    }

    /// <summary>Adds a chain of forks, each of which prefers one option to all the later ones.</summary>
    private int AddChoice(ImmutableArray<Element> options, int next)
    {
        int first = Add(options[^1], next);
        for (int index = options.Length - 2; index >= 0; index--)
        {
            int option = Add(options[index], next);
            first = AddFork(option, first);
        }

        return first;
    }

    /// <summary>After each item, a fork prefers another item to leaving the list.</summary>
    private int AddList(Element.Repetition list, int next)
    {
        int afterItem = AddFork(NoState, NoState);
        int item = Add(list.Body, afterItem);
        int anotherItem = list.Separator is null ? item : Add(list.Separator, item);
        _states[afterItem] = new ChildNfaState(Fork, anotherItem, next);
        return list.AtLeastOne ? item : AddFork(item, next);
    }

    /// <summary>
    /// The parser sets a flag on a soft keyword that it has read as a name. The keyword's state here expects that flag,
    /// so it does not match a child that was read as the keyword itself.
    /// </summary>
    private int AddSoftChoice(Element softChoice, int next)
    {
        Element.Reference[] nameAndKeywords = [.. softChoice.References()];
        int first = Add(nameAndKeywords[0], next);
        if (!_hasSoftKeywords)
        {
            return first;
        }

        foreach (Element.Reference keyword in nameAndKeywords[1..])
        {
            int reader = AddReader(keyword, keyword.Symbol.Index | SoftKeywordCode.NameFlag, next);
            first = AddFork(first, reader);
        }

        return first;
    }

    private int AddReader(Element.Reference reference, int symbol, int next)
    {
        int state = AddState(new ChildNfaState(symbol, next, NoState));
        _stateByReference[reference] = state;
        return state;
    }

    private int AddFork(int preferred, int otherwise) => AddState(new ChildNfaState(Fork, preferred, otherwise));

    private int AddState(ChildNfaState state)
    {
        _states.Add(state);
        return _states.Count - 1;
    }
}
