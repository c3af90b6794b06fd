using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Converts right-linear and left-linear grammars to automata, and back. A nonterminal corresponds to a state, and a
/// production to a path.
/// </summary>
public static class LinearGrammars
{
    /// <summary>Returns a grammar of type 3 that has a nonterminal for each useful state.</summary>
    /// <param name="automaton">The automaton.</param>
    /// <param name="rightward">True for a right-linear grammar, and false for a left-linear one.</param>
    /// <param name="file">The file that the automaton comes from.</param>
    /// <param name="log">Receives the steps.</param>
    public static PhraseGrammar ToPhraseGrammar(this Automaton automaton, bool rightward, SourceFile file, StepLog log)
    {
        Automaton trim = automaton.WithoutEpsilon(log).Trimmed(log.Quiet);
        var names = new NameScope(trim.Letters);
        Location location = Location.Of(file.Path);
        List<SymbolInfo> symbols =
        [
            SymbolInfo.EndOf(file),
            .. trim.Letters.Select(letter => SymbolInfo.OfLetter(letter, location)),
            .. trim.States.Select(state => new SymbolInfo(names.Claim(NonterminalName(trim, state)), location)),
        ];
        List<Rewrite> productions = rightward
            ? RightLinearProductions(trim, location)
            : LeftLinearProductions(trim, location);

        // A right-linear grammar derives a word from its initial state, and a left-linear one from its final state.
        IEnumerable<int> rootStates = rightward ? trim.Initial : trim.Final;
        Symbol[] roots = [.. rootStates.Select(state => NonterminalOf(trim, state))];
        Symbol start = roots.Length == 1 ? roots[0] : new Symbol(symbols.Count);
        if (roots.Length != 1)
        {
            symbols.Add(new SymbolInfo(names.Claim("S"), location));
            productions.AddRange(ProductionsOfNewStart(start, roots, productions));
        }

        log.Limits.CheckRules(productions.Count);
        StepKind kind = rightward ? StepKind.ToRightLinear : StepKind.ToLeftLinear;
        string[] RowOf(int state) => [trim.NameOf(state), symbols[NonterminalOf(trim, state).Index].Name];
        log.Show(() => new Step(kind) { Rows = [.. trim.States.Select(RowOf)] });

        IEnumerable<Rewrite> startFirst = productions
            .OrderBy(production => production.Left[0] != start)
            .ThenBy(production => production.Left[0].Index);
        return new PhraseGrammar(file, [.. symbols], TerminalCount(trim), [.. startFirst], start, InputStyle.Words);
    }

    /// <exception cref="ObstacleException">The grammar is neither right-linear nor left-linear.</exception>
    internal static Automaton ToAutomaton(this PhraseGrammar grammar, StepLog log)
    {
        var form = new GrammarForm(grammar);
        RequireLinear(grammar, form);
        var builder = new AutomatonBuilder(grammar.InputTerminals.Select(terminal => terminal.Text));
        foreach (SymbolInfo nonterminal in grammar.Symbols.Skip(grammar.TerminalCount))
        {
            builder.AddState(nonterminal.Name);
        }

        bool isRightLinear = form.Has(Shape.RightLinear);
        log.Show(() => new Step(isRightLinear ? StepKind.FromRightLinear : StepKind.FromLeftLinear));
        return isRightLinear ? FromRightLinear(grammar, builder) : FromLeftLinear(grammar, builder);
    }

    private static void RequireLinear(PhraseGrammar grammar, GrammarForm form)
    {
        Rewrite? obstacle = form.ObstacleToEither(Shape.RightLinear, Shape.LeftLinear);
        if (obstacle is null)
        {
            return;
        }

        bool isLinearAlone = form.Fits(obstacle, Shape.RightLinear) || form.Fits(obstacle, Shape.LeftLinear);
        string problem = isLinearAlone ? "leans the other way from an earlier rule" : "is neither";
        throw new ObstacleException(
            obstacle.Location,
            $"this needs a right- or left-linear grammar, and {grammar.Spell(obstacle)} {problem}"
        );
    }

    /// <summary>
    /// A -> w B is a path from A to B that reads w. A -> w is a path to one extra final state, and A -> ε makes A
    /// final.
    /// </summary>
    private static Automaton FromRightLinear(PhraseGrammar grammar, AutomatonBuilder builder)
    {
        int? end = null;
        foreach (Rewrite production in grammar.Productions)
        {
            int head = StateOf(grammar, production.Left[0]);
            if (production.Right.IsEmpty)
            {
                builder.MakeFinal(head);
            }
            else if (grammar.IsTerminal(production.Right[^1]))
            {
                end ??= builder.AddState("end");
                builder.MakeFinal(end.Value);
                builder.AddPath(head, WordOf(grammar, production), end.Value);
            }
            else
            {
                builder.AddPath(head, WordOf(grammar, production), StateOf(grammar, production.Right[^1]));
            }
        }

        return builder.Build(StateOf(grammar, grammar.Start));
    }

    /// <summary>
    /// A -> B w is a path from B to A that reads w. A -> w is a path from one extra initial state. The start symbol is
    /// the final state.
    /// </summary>
    private static Automaton FromLeftLinear(PhraseGrammar grammar, AutomatonBuilder builder)
    {
        int start = builder.AddState("start");
        foreach (Rewrite production in grammar.Productions)
        {
            bool hasNonterminal = !production.Right.IsEmpty && !grammar.IsTerminal(production.Right[0]);
            int source = hasNonterminal ? StateOf(grammar, production.Right[0]) : start;
            builder.AddPath(source, WordOf(grammar, production), StateOf(grammar, production.Left[0]));
        }

        builder.MakeFinal(StateOf(grammar, grammar.Start));
        return builder.Build(start);
    }

    private static int StateOf(PhraseGrammar grammar, Symbol nonterminal) => nonterminal.Index - grammar.TerminalCount;

    private static string[] WordOf(PhraseGrammar grammar, Rewrite production) =>
        [.. production.Right.Where(grammar.IsTerminal).Select(terminal => grammar[terminal].Text)];

    /// <summary>A move from P to Q on a gives P -> a Q, and a final state P gives P -> ε.</summary>
    private static List<Rewrite> RightLinearProductions(Automaton automaton, Location location)
    {
        List<Rewrite> productions = [];
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            ImmutableArray<Symbol> body = [TerminalOf(letter), NonterminalOf(automaton, to)];
            productions.Add(new Rewrite([NonterminalOf(automaton, from)], body, location));
        }

        productions.AddRange(
            automaton.Final.Select(state => new Rewrite([NonterminalOf(automaton, state)], [], location))
        );
        return productions;
    }

    /// <summary>A move from P to Q on a gives Q -> P a, and an initial state P gives P -> ε.</summary>
    private static List<Rewrite> LeftLinearProductions(Automaton automaton, Location location)
    {
        List<Rewrite> productions = [];
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            ImmutableArray<Symbol> body = [NonterminalOf(automaton, from), TerminalOf(letter)];
            productions.Add(new Rewrite([NonterminalOf(automaton, to)], body, location));
        }

        productions.AddRange(
            automaton.Initial.Select(state => new Rewrite([NonterminalOf(automaton, state)], [], location))
        );
        return productions;
    }

    /// <summary>The new start symbol copies the bodies of the roots, since type 3 allows no unit production.</summary>
    private static List<Rewrite> ProductionsOfNewStart(Symbol start, Symbol[] roots, List<Rewrite> productions)
    {
        HashSet<Symbol> heads = [.. roots];
        return
        [
            .. productions
                .Where(production => heads.Contains(production.Left[0]))
                .Select(production => production with { Left = [start] })
                .DistinctBy(production => production.Right, SequenceEquality<Symbol>.Instance),
        ];
    }

    /// <summary>
    /// The state p gives P, the state 2 gives Q2, and a name such as {p,q} gives Q and the state's number.
    /// </summary>
    private static string NonterminalName(Automaton automaton, int state)
    {
        string name = automaton.NameOf(state);
        if (!name.All(char.IsLetterOrDigit))
        {
            return $"Q{state}";
        }

        return char.IsLetter(name[0]) ? char.ToUpperInvariant(name[0]) + name[1..] : $"Q{name}";
    }

    private static int TerminalCount(Automaton automaton) => Symbol.FirstInputTerminal + automaton.Letters.Length;

    private static Symbol TerminalOf(int letter) => new(Symbol.FirstInputTerminal + letter);

    private static Symbol NonterminalOf(Automaton automaton, int state) => new(TerminalCount(automaton) + state);
}
