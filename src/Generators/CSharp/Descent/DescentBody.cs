using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Descent;

/// <summary>Builds the statements of one rule's method. Each choice follows its row of the LL(1) table.</summary>
internal sealed class DescentBody(LlModel model, GrammarNames names, Dictionary<Symbol, string> methodNames)
{
    private const int IndentWidth = 4;

    /// <summary>
    /// The column at which a long list of tokens continues, in a statement that is not inside a block.
    /// </summary>
    private const int ContinuationColumn = 16;

    private readonly List<Statement> _statements = [];

    /// <summary>For each list that opens levels of nesting, the variable that holds the depth at its start.</summary>
    private readonly Dictionary<Element, string> _outerDepthVariables = [];
    private int _indentLevel;

    /// <summary>
    /// The current token, if the generated code has just tested for that token alone. Otherwise null.
    /// </summary>
    private int? _knownTerminal;

    public List<Statement> Build(Symbol rule)
    {
        Choose(rule, StatementKind.Succeed, ReadAlternative);
        return _statements;
    }

    private void ReadAlternative(Production production)
    {
        Read(model.Definition.Alternatives[production.Alternative].Body);
        Add(StatementKind.Reduce, names.AlternativeOf(production));
    }

    private void Read(Element element)
    {
        switch (element)
        {
            case Element.Reference reference:
                ReadSymbol(reference.Symbol);
                break;
            case Element.Choice:
                Choose(model.Lowering.Entering(element), StatementKind.Break, production =>
                    ReadBranch(element, production)
                );
                break;
            case Element.Option option:
                AddGuarded(StatementKind.If, option, () => Read(option.Body));
                break;
            case Element.Repetition list:
                ReadList(list);
                break;
            default:
                foreach (Element part in element.Parts)
                {
                    Read(part);
                }

                break;
        }

        // A list opens its level after each item, in ReadItem.
        if (element is not Element.Repetition && model.Openers.Contains(element))
        {
            Add(StatementKind.OpenLevel);
        }
    }

    private void ReadSymbol(Symbol symbol)
    {
        if (model.Definition.IsTerminal(symbol))
        {
            StatementKind kind = _knownTerminal == symbol.Index ? StatementKind.Advance : StatementKind.Expect;
            Add(kind, names.KindOf(symbol.Index));
        }
        else
        {
            Add(StatementKind.Call, methodNames[symbol]);
        }

        _knownTerminal = null;
    }

    /// <summary>Reads one branch of a choice. The choice's helper has a production for each branch, in order.</summary>
    private void ReadBranch(Element choice, Production production)
    {
        Read(choice.Parts[production.Index - FirstProductionOf(production.Head)]);
        if (production.ReadsKeywordAsName)
        {
            Add(StatementKind.ReadAsName);
        }
    }

    private void ReadList(Element.Repetition list)
    {
        if (list.SelfAndDescendants().Any(model.Openers.Contains))
        {
            string variable = $"outerDepth{_outerDepthVariables.Count + 1}";
            _outerDepthVariables[list] = variable;
            Add(StatementKind.SaveDepth, variable);
        }

        if (list.AtLeastOne)
        {
            ReadOneOrMoreItems(list);
        }
        else if (list.Separator is null)
        {
            AddGuarded(StatementKind.While, list, () => ReadItem(list));
        }
        else
        {
            AddGuarded(StatementKind.If, list, () => ReadOneOrMoreItems(list));
        }
    }

    private void ReadOneOrMoreItems(Element.Repetition list)
    {
        int[] continuing = TerminalsOfFirstProduction(model.Lowering.Continuing(list));
        if (continuing.Length == 0)
        {
            ReadItem(list);
        }
        else if (list.Separator is null || IsTerminal(list.Separator))
        {
            Add(StatementKind.Do);
            OpenBlock();
            ReadItem(list);
            CloseBlock();
            StatementKind ending = list.Separator is null ? StatementKind.DoWhile : StatementKind.DoWhileSeparator;
            Add(ending, FormatPattern(continuing));
        }
        else
        {
            Add(StatementKind.Loop);
            OpenBlock();
            ReadItem(list);
            Add(StatementKind.BreakUnless, FormatPattern(continuing));
            AssumeTokenIsOneOf(continuing);
            Read(list.Separator);
            CloseBlock();
        }
    }

    /// <summary>Reads one item of a list. The levels of nesting that the item opens end with the item.</summary>
    private void ReadItem(Element.Repetition list)
    {
        Read(list.Body);
        if (_outerDepthVariables.TryGetValue(list, out string? variable))
        {
            Add(StatementKind.RestoreDepth, variable);
        }

        if (model.Openers.Contains(list))
        {
            Add(StatementKind.OpenLevel);
        }
    }

    /// <summary>
    /// Adds an <c>if</c> or a <c>while</c> that runs when the current token starts an option or a list.
    /// </summary>
    private void AddGuarded(StatementKind kind, Element element, Action addBody)
    {
        int[] terminals = TerminalsOfFirstProduction(model.Lowering.Entering(element));
        if (terminals.Length == 0)
        {
            return;
        }

        Add(kind, FormatPattern(terminals));
        OpenBlock();
        AssumeTokenIsOneOf(terminals);
        addBody();
        CloseBlock();
    }

    /// <summary>Adds the code that chooses one of a nonterminal's productions by the current token.</summary>
    /// <param name="nonterminal">A rule, or the helper for a choice.</param>
    /// <param name="ending">The statement that ends each case.</param>
    /// <param name="addBody">Adds the statements that read one production.</param>
    private void Choose(Symbol nonterminal, StatementKind ending, Action<Production> addBody)
    {
        Production?[] row = model.Table.Row(nonterminal);
        Production[] predicted = [.. model.Grammar.ProductionsOf(nonterminal).Where(row.Contains)];
        if (predicted.Length == 1)
        {
            addBody(predicted[0]);

            // Without a switch there is nothing to break out of.
            if (ending != StatementKind.Break)
            {
                Add(ending);
            }

            return;
        }

        // Unlike the textbook's table, a nullable production also takes the tokens that have no entry. The error is
        // then found a step later, at the same token.
        Production? nullable = predicted.FirstOrDefault(production => production.Body.All(model.Table.Sets.IsNullable));
        Add(StatementKind.Switch);
        OpenBlock();
        foreach (Production production in predicted.Where(production => production != nullable))
        {
            int[] terminals = TerminalsOf(row, production.Index);
            Add(StatementKind.Case, FormatPattern(terminals));
            AssumeTokenIsOneOf(terminals);
            AddCaseBody(production, ending, addBody);
        }

        Add(StatementKind.Default);
        _knownTerminal = null;
        AddCaseBody(nullable, ending, addBody);
        CloseBlock();
    }

    /// <summary>Adds the statements under a case label. If the production is null, the case fails.</summary>
    private void AddCaseBody(Production? production, StatementKind ending, Action<Production> addBody)
    {
        _indentLevel++;
        if (production is null)
        {
            Add(StatementKind.Fail);
        }
        else
        {
            addBody(production);
            Add(ending);
        }

        _indentLevel--;
    }

    private void OpenBlock()
    {
        Add(StatementKind.OpenBrace);
        _indentLevel++;
        _knownTerminal = null;
    }

    private void CloseBlock()
    {
        _knownTerminal = null;
        _indentLevel--;
        Add(StatementKind.CloseBrace);
    }

    private void AssumeTokenIsOneOf(int[] terminals) => _knownTerminal = terminals.Length == 1 ? terminals[0] : null;

    private void Add(StatementKind kind, string argument = "") =>
        _statements.Add(new Statement(new string(' ', IndentWidth * _indentLevel), kind, argument));

    private bool IsTerminal(Element element) =>
        element is Element.Reference reference && model.Definition.IsTerminal(reference.Symbol);

    private int FirstProductionOf(Symbol helper) => model.Lowering.Grammar.ProductionsOf(helper)[0].Index;

    /// <summary>The first production of the helper for an option or a list is the one that reads something.</summary>
    private int[] TerminalsOfFirstProduction(Symbol helper) =>
        TerminalsOf(model.Table.Row(helper), FirstProductionOf(helper));

    /// <summary>Returns the terminals on which a row of the table predicts a production.</summary>
    private static int[] TerminalsOf(Production?[] row, int production) =>
        [.. Enumerable.Range(0, row.Length).Where(terminal => row[terminal]?.Index == production)];

    /// <summary>Returns a C# pattern that matches the terminals, such as <c>PgKind.Plus or PgKind.Minus</c>.</summary>
    private string FormatPattern(int[] terminals)
    {
        string lineBreak = "\n" + new string(' ', ContinuationColumn + (IndentWidth * _indentLevel));
        return string.Join(lineBreak, CSharpText.Wrap(terminals.Select(names.KindOf), " or"));
    }
}
