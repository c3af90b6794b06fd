using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Writes the productions of a grammar as the elements of a JFLAP 7 file.</summary>
internal sealed class JflapGrammarWriter
{
    private readonly PhraseGrammar _grammar;
    private readonly Dictionary<string, char> _nonterminalLetters;

    private JflapGrammarWriter(PhraseGrammar grammar, Dictionary<string, char> nonterminalLetters)
    {
        _grammar = grammar;
        _nonterminalLetters = nonterminalLetters;
    }

    public static List<XElement> Write(PhraseGrammar grammar, Location wholeFile, DiagnosticBag diagnostics)
    {
        string[] nonterminals = [.. grammar.Symbols.Skip(grammar.TerminalCount).Select(symbol => symbol.Name)];
        var renaming = new JflapRenaming("nonterminals", JflapRenaming.Capitals, char.IsAsciiLetterUpper);
        return new JflapGrammarWriter(grammar, renaming.Apply(nonterminals, wholeFile, diagnostics)).Write();
    }

    // JFLAP takes the start symbol from the first production. If the start symbol has no production, "S -> S" is added,
    // which does not change the language.
    private List<XElement> Write()
    {
        List<XElement> elements = [.. _grammar.Productions.Where(RewritesStart).Select(ElementOf)];
        if (elements.Count == 0)
        {
            elements.Add(ElementOf([_grammar.Start], [_grammar.Start]));
        }

        elements.AddRange(_grammar.Productions.Where(production => !RewritesStart(production)).Select(ElementOf));
        return elements;
    }

    private bool RewritesStart(Rewrite production) =>
        production.Left.Length == 1 && production.Left[0] == _grammar.Start;

    private XElement ElementOf(Rewrite production) => ElementOf(production.Left, production.Right);

    private XElement ElementOf(ImmutableArray<Symbol> left, ImmutableArray<Symbol> right) =>
        new("production", SideElement("left", left), SideElement("right", right));

    private XElement SideElement(string name, ImmutableArray<Symbol> symbols) =>
        symbols.IsEmpty ? new XElement(name) : new XElement(name, string.Concat(symbols.Select(FormatSymbol)));

    private string FormatSymbol(Symbol symbol) =>
        _grammar.IsTerminal(symbol) ? _grammar[symbol].Text : _nonterminalLetters[_grammar[symbol].Name].ToString();
}
