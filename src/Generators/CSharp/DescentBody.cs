using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>The statements of one rule's method. Each choice follows its row of the LL(1) table.</summary>
internal sealed class DescentBody(LlModel model, TypeNames types, Dictionary<Symbol, string> methods)
{
    private readonly List<Line> _lines = [];

    /// <summary>For each list that opens levels of nesting, the variable that holds the depth at its start.</summary>
    private readonly Dictionary<Element, string> _outerDepths = [];
    private int _depth;

    /// <summary>The only token that can be at hand here, if a test has just shown that.</summary>
    private int? _known;

    public List<Line> Of(Symbol rule)
    {
        Choose(rule, "return", production =>
        {
            Read(model.Definition.Alternatives[production.Alternative].Body);
            Add("reduce", CSharpText.Number(production.Alternative));
        });
        return _lines;
    }

    private void Read(Element element)
    {
        switch (element)
        {
            case Element.Reference { Symbol: var symbol } when model.Definition.IsTerminal(symbol):
                Add(_known == symbol.Index ? "advance" : "expect", Kind(symbol.Index));
                _known = null;
                break;
            case Element.Reference reference:
                Add("call", methods[reference.Symbol]);
                _known = null;
                break;
            case Element.Choice:
                ReadChoice(element);
                break;
            case Element.Option option:
                When("if", model.Lowering.Entering(option), () => Read(option.Body));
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

        if (element is not Element.Repetition && model.Openers.Contains(element))
        {
            Add("nest");
        }
    }

    private void ReadChoice(Element choice)
    {
        Symbol helper = model.Lowering.Entering(choice);
        int first = FirstOf(helper);
        Choose(helper, "break", production =>
        {
            Read(choice.Parts[production.Index - first]);
            if (production.ReadsKeywordAsName)
            {
                Add("name");
            }
        });
    }

    private void ReadList(Element.Repetition list)
    {
        if (list.SelfAndDescendants().Any(model.Openers.Contains))
        {
            _outerDepths[list] = $"outerDepth{_outerDepths.Count + 1}";
            Add("save-depth", _outerDepths[list]);
        }

        if (list.AtLeastOne)
        {
            ReadItems(list);
        }
        else if (list.Separator is null)
        {
            When("while", model.Lowering.Entering(list), () => ReadItem(list));
        }
        else
        {
            When("if", model.Lowering.Entering(list), () => ReadItems(list));
        }
    }

    private void ReadItems(Element.Repetition list)
    {
        int[] more = FirstChoiceOf(model.Lowering.Continuing(list));
        if (more.Length == 0)
        {
            ReadItem(list);
        }
        else if (list.Separator is null || IsToken(list.Separator))
        {
            Block("do", "", known: [], () => ReadItem(list));
            Add(list.Separator is null ? "do-while" : "do-accept", Test(more));
        }
        else
        {
            Block("loop", "", known: [], () =>
            {
                ReadItem(list);
                Add("leave", Test(more));
                _known = more is [int only] ? only : null;
                Read(list.Separator);
            });
        }
    }

    /// <summary>Reads one item. The levels that it has opened end with it.</summary>
    private void ReadItem(Element.Repetition list)
    {
        Read(list.Body);
        if (_outerDepths.TryGetValue(list, out string? outerDepth))
        {
            Add("restore-depth", outerDepth);
        }

        if (model.Openers.Contains(list))
        {
            Add("nest");
        }
    }

    private void When(string keyword, Symbol helper, Action body)
    {
        if (FirstChoiceOf(helper) is { Length: > 0 } tokens)
        {
            Block(keyword, Test(tokens), tokens, body);
        }
    }

    // The nullable production, if there is one, takes every other token too. The error then shows a step later.
    private void Choose(Symbol nonterminal, string ending, Action<Production> body)
    {
        int[] row = model.Table.Row(nonterminal);
        Production[] chosen =
        [
            .. model.Grammar.ProductionsOf(nonterminal).Where(production => row.Contains(production.Index)),
        ];
        Production? otherwise = chosen.FirstOrDefault(production => production.Body.All(model.Table.Sets.IsNullable));
        if (chosen is [Production only])
        {
            body(only);
            Add(ending == "return" ? ending : "");
            return;
        }

        Block("switch", "", known: [], () =>
        {
            foreach (Production? production in chosen.Where(production => production != otherwise).Append(otherwise))
            {
                int[] tokens = production == otherwise ? [] : TokensOf(row, production!.Index);
                Add(production == otherwise ? "default" : "case", Test(tokens));
                _known = tokens is [int token] ? token : null;
                _depth++;
                if (production is not null)
                {
                    body(production);
                }

                Add(production is null ? "fail" : ending);
                _depth--;
            }
        });
    }

    private void Block(string keyword, string test, int[] known, Action body)
    {
        Add(keyword, test);
        Add("open");
        _depth++;
        _known = known is [int only] ? only : null;
        body();
        _known = null;
        _depth--;
        Add("close");
    }

    private void Add(string kind, string argument = "")
    {
        if (kind != "")
        {
            _lines.Add(new Line(new string(' ', 4 * _depth), kind, argument));
        }
    }

    private bool IsToken(Element element) =>
        element is Element.Reference use && model.Definition.IsTerminal(use.Symbol);

    private int FirstOf(Symbol helper) => model.Lowering.Grammar.ProductionsOf(helper)[0].Index;

    private int[] FirstChoiceOf(Symbol helper) => TokensOf(model.Table.Row(helper), FirstOf(helper));

    private static int[] TokensOf(int[] row, int production) =>
        [.. Enumerable.Range(0, row.Length).Where(terminal => row[terminal] == production)];

    private string Kind(int terminal) => $"PgKind.{types.Tokens[terminal]}";

    private string Test(int[] terminals) =>
        string.Join($"\n{new string(' ', (4 * _depth) + 16)}", CSharpText.Wrap(terminals.Select(Kind), " or"));

    /// <summary>One line of a method. The template knows how each kind is spelt.</summary>
    internal sealed record Line(string Indent, string Kind, string Argument);
}
