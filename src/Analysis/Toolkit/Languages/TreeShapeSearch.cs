using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Decides whether two context-free grammars have the same <see cref="TreeShapes"/>. Unlike the equality of their
/// languages, this is decidable (McNaughton, "Parenthesis Grammars", 1967).
/// </summary>
/// <remarks>
/// The class of a shape is the set of symbols, of both grammars, that derive it. The grammars differ exactly if some
/// class has only one of the two start symbols. The classes are found from the bottom up, by a subset construction. Its
/// states are sets of items, and it reads the classes of a node's children from left to right. The heads of a state's
/// complete items are the class of that node.
/// </remarks>
internal sealed class TreeShapeSearch
{
    /// <summary>This many operations on items or characters count as one step against the limit.</summary>
    private const int OperationsPerStep = 20;

    /// <summary>The <see cref="Item.Next"/> of an item whose dot is at the end.</summary>
    private const int Complete = -1;

    // The symbols are numbered together: those of the first grammar, those of the second, and then the terminals'
    // texts, which both grammars share.
    private readonly int _firstStart;
    private readonly int _secondStart;
    private readonly int _firstTerminal;
    private readonly OrderedDictionary<string, int> _terminalOfText = [];

    /// <summary>The items of all the productions. To move the dot of an item is to add 1 to its index.</summary>
    private readonly List<Item> _items = [];

    private readonly SequenceInterner _classes = new();

    /// <summary>For each class, one shape that has it.</summary>
    private readonly List<string> _shapeOfClass = [];

    private readonly SequenceInterner _states = new();

    /// <summary>For each state, the shapes of one sequence of children that leads to it.</summary>
    private readonly List<string> _childrenOfState = [];

    /// <summary>For each state, the number of classes on which its moves have been made.</summary>
    private readonly List<int> _classesTried = [];
    private readonly Limits _limits;
    private long _operations;

    private TreeShapeSearch(PhraseGrammar first, PhraseGrammar second, Limits limits)
    {
        _limits = limits;
        _firstStart = first.Start.Index;
        _secondStart = first.Symbols.Length + second.Start.Index;
        _firstTerminal = first.Symbols.Length + second.Symbols.Length;

        List<int> initialItems = [];
        AddItems(first, offset: 0, initialItems);
        AddItems(second, offset: first.Symbols.Length, initialItems);
        _states.Intern([.. initialItems]);
        _childrenOfState.Add("");
        _classesTried.Add(0);
        foreach ((string text, int terminal) in _terminalOfText)
        {
            _classes.Intern([terminal]);
            _shapeOfClass.Add(text);
        }
    }

    public static TreeShapes Compare(PhraseGrammar first, PhraseGrammar second, Limits limits) =>
        new TreeShapeSearch(first, second, limits).Search();

    private TreeShapes Search()
    {
        bool grew = true;
        while (grew)
        {
            int stateCount = _states.Count;
            int classCount = _classes.Count;
            for (int state = 0; state < stateCount; state++)
            {
                int[] items = _states[state].ToArray();
                TreeShapes? difference = AddClassOf(state, items);
                if (difference is not null)
                {
                    return difference;
                }

                if (!TryAddMoves(state, items))
                {
                    return new TreeShapes(AreSame: null);
                }
            }

            grew = _states.Count > stateCount || _classes.Count > classCount;
        }

        return new TreeShapes(AreSame: true);
    }

    /// <summary>Adds the class that a state completes, if it is new.</summary>
    /// <returns>The answer if that class tells the grammars apart, and otherwise null.</returns>
    private TreeShapes? AddClassOf(int state, int[] items)
    {
        int[] heads =
        [
            .. items.Where(item => _items[item].Next == Complete).Select(item => _items[item].Head).Distinct().Order(),
        ];
        if (heads.Length == 0 || _classes.Intern(heads) < _shapeOfClass.Count)
        {
            return null;
        }

        string shape = $"[{_childrenOfState[state].TrimStart()}]";
        _shapeOfClass.Add(shape);
        bool isInFirst = heads.Contains(_firstStart);
        bool isInSecond = heads.Contains(_secondStart);
        return isInFirst == isInSecond ? null : new TreeShapes(AreSame: false, shape, isInFirst);
    }

    /// <summary>Makes the moves of a state on the classes that it has not tried. Returns false at the limit.</summary>
    private bool TryAddMoves(int state, int[] items)
    {
        for (int child = _classesTried[state]; child < _classes.Count; child++)
        {
            bool CanRead(int item) => _classes[child].BinarySearch(_items[item].Next) >= 0;
            int[] target = [.. items.Where(CanRead).Select(item => item + 1)];
            if (target.Length > 0 && _states.Intern(target) == _childrenOfState.Count)
            {
                string children = $"{_childrenOfState[state]} {_shapeOfClass[child]}";
                _childrenOfState.Add(children);
                _classesTried.Add(0);
                _operations += children.Length;
            }

            _operations += items.Length;
            if (_operations / OperationsPerStep > _limits.MaxSteps)
            {
                return false;
            }
        }

        _classesTried[state] = _classes.Count;
        return true;
    }

    private void AddItems(PhraseGrammar grammar, int offset, List<int> initialItems)
    {
        foreach (Rewrite production in grammar.Productions)
        {
            int head = NumberOf(production.Left[0], grammar, offset);
            initialItems.Add(_items.Count);
            foreach (Symbol symbol in production.Right)
            {
                _items.Add(new Item(head, NumberOf(symbol, grammar, offset)));
            }

            _items.Add(new Item(head, Complete));
        }
    }

    private int NumberOf(Symbol symbol, PhraseGrammar grammar, int offset)
    {
        if (!grammar.IsTerminal(symbol))
        {
            return offset + symbol.Index;
        }

        string text = grammar[symbol].Text;
        _terminalOfText.TryAdd(text, _firstTerminal + _terminalOfText.Count);
        return _terminalOfText[text];
    }

    /// <summary>The head of an item's production, and the symbol after its dot.</summary>
    private readonly record struct Item(int Head, int Next);
}
