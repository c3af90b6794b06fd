using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;

namespace Parsergen.Generators.CSharp.LR;

/// <summary>Names the C# labels of a direct-coded LR parser.</summary>
internal sealed class LrLabels
{
    /// <summary>The name of each nonterminal, by its symbol's index.</summary>
    private readonly string[] _nonterminals;
    private readonly string[] _productions;

    public LrLabels(Grammar grammar, GrammarNames names)
    {
        _nonterminals = new string[grammar.SymbolCount];
        _productions = new string[grammar.AllProductions.Length];
        NameNonterminals(grammar, names);
        NameProductions(grammar, names);
    }

    /// <summary>A state keeps the number that it has on the parser's stack and in the printed tables.</summary>
    public static string OfState(int state) => $"State{state}";

    /// <summary>Returns the label of the code that reduces by a production, such as <c>Reduce_Expr_Plus</c>.</summary>
    public string OfReduction(Production production) => $"Reduce_{_productions[production.Index]}";

    /// <summary>Returns the label of the code that chooses a nonterminal's goto, such as <c>After_Expr</c>.</summary>
    public string OfGoto(Symbol nonterminal) => $"After_{_nonterminals[nonterminal.Index]}";

    /// <summary>A helper's name is the EBNF that it stands for: <c>Member ++ ','</c> gives <c>MemberList</c>.</summary>
    private static string NameOfHelper(SymbolInfo helper)
    {
        string words = GrammarNames.PartFor(helper.Name, "Token");
        bool isList = helper.Name.AsSpan().ContainsAny('*', '+');
        return isList ? $"{words}List" : words;
    }

    // The author's rules come before the helpers, so they keep their names.
    private void NameNonterminals(Grammar grammar, GrammarNames names)
    {
        var scope = new PrivateNameScope();
        foreach (Symbol nonterminal in grammar.Nonterminals)
        {
            SymbolInfo info = grammar[nonterminal];
            _nonterminals[nonterminal.Index] = scope.Claim(info.IsHelper ? NameOfHelper(info) : names.Of(nonterminal));
        }
    }

    /// <summary>
    /// A production has the name of its alternative or helper. If that has several productions, as an alternative
    /// with an optional part does, their names end in <c>_Form1</c>, <c>_Form2</c> and so on.
    /// </summary>
    private void NameProductions(Grammar grammar, GrammarNames names)
    {
        var scope = new PrivateNameScope();
        foreach (IGrouping<string, Production> group in grammar.AllProductions.GroupBy(SourceOf))
        {
            Production[] forms = [.. group];
            for (int index = 0; index < forms.Length; index++)
            {
                string name = forms.Length == 1 ? group.Key : $"{group.Key}_Form{index + 1}";
                _productions[forms[index].Index] = scope.Claim(name);
            }
        }

        string SourceOf(Production production) =>
            grammar[production.Head].IsHelper ? _nonterminals[production.Head.Index] : names.AlternativeOf(production);
    }
}
