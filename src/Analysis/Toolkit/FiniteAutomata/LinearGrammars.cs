using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>Right- and left-linear grammars, to and from automata.</summary>
public static class LinearGrammars
{
    /// <exception cref="ObstacleException">The grammar is neither right- nor left-linear.</exception>
    public static Automaton ToAutomaton(this PhraseGrammar grammar, StepLog working)
    {
        var form = new GrammarForm(grammar);
        if (form.Later(Shape.RightLinear, Shape.LeftLinear) is { } obstacle)
        {
            throw new ObstacleException(
                obstacle.Location,
                $"this needs a right- or left-linear grammar, and {grammar.Spell(obstacle)} "
                    + (
                        form.Fits(obstacle, Shape.RightLinear) || form.Fits(obstacle, Shape.LeftLinear)
                            ? "leans the other way from an earlier rule"
                            : "is neither"
                    )
            );
        }

        bool rightward = form.Has(Shape.RightLinear);
        var result = new AutomatonBuilder(
            grammar.Symbols.Take(grammar.TerminalCount).Skip(1).Select(terminal => terminal.Text)
        );
        foreach (SymbolInfo nonterminal in grammar.Symbols.Skip(grammar.TerminalCount))
        {
            result.AddState(nonterminal.Name);
        }

        int StateOf(Symbol nonterminal) => nonterminal.Index - grammar.TerminalCount;
        int? extra = rightward ? null : result.AddState("start");
        foreach (Rewrite production in grammar.Productions)
        {
            int head = StateOf(production.Left[0]);
            if (rightward && production.Right is [])
            {
                result.MakeFinal(head);
                continue;
            }

            int other = production
                .Right.Where(symbol => !grammar.IsTerminal(symbol))
                .Select(symbol => (int?)StateOf(symbol))
                .FirstOrDefault()
                ?? (extra ??= result.AddState("end"));
            result.AddPath(
                rightward ? head : other,
                [.. production.Right.Where(grammar.IsTerminal).Select(terminal => grammar[terminal].Text)],
                rightward ? other : head
            );
        }

        if ((rightward ? extra : StateOf(grammar.Start)) is { } final)
        {
            result.MakeFinal(final);
        }

        working.Show(() => new Step(rightward ? StepKind.FromRightLinear : StepKind.FromLeftLinear));
        return result.Build(rightward ? StateOf(grammar.Start) : extra!.Value);
    }

    /// <summary>A grammar of type 3, with a nonterminal for each useful state.</summary>
    public static PhraseGrammar ToGrammar(this Automaton source, bool rightward, SourceFile file, StepLog working)
    {
        Automaton automaton = source.WithoutEpsilon(working).Trimmed(working.Quiet);
        (var names, Location nowhere, int terminals) = (
            new NameScope(automaton.Letters),
            Location.Of(file.Path),
            automaton.Letters.Length + 1
        );
        string Wish(int state) =>
            automaton.NameOf(state) is var name && name.All(char.IsLetterOrDigit)
                ? char.IsLetter(name[0])
                    ? char.ToUpperInvariant(name[0]) + name[1..]
                    : $"Q{name}"
                : $"Q{state}";
        List<SymbolInfo> symbols =
        [
            SymbolInfo.EndOf(file),
            .. automaton.Letters.Select(letter => new SymbolInfo(letter, nowhere) { Literal = letter }),
            .. automaton.States.Select(state => new SymbolInfo(names.Claim(Wish(state)), nowhere)),
        ];
        Symbol Of(int state) => new(terminals + state);
        (int[] initial, int[] final) = ([.. automaton.Initial], [.. automaton.Final]);
        (int[] roots, int[] leaves) = rightward ? (initial, final) : (final, initial);
        List<Rewrite> productions =
        [
            .. automaton.Moves.Select(move =>
                rightward
                    ? new Rewrite([Of(move.From)], [new Symbol(move.Letter + 1), Of(move.To)], nowhere)
                    : new Rewrite([Of(move.To)], [Of(move.From), new Symbol(move.Letter + 1)], nowhere)
            ),
            .. leaves.Select(state => new Rewrite([Of(state)], [], nowhere)),
        ];
        Symbol start = roots is [int only] ? Of(only) : new Symbol(symbols.Count);
        if (roots.Length != 1)
        {
            symbols.Add(new SymbolInfo(names.Claim("S"), nowhere));
            HashSet<Symbol> heads = [.. roots.Select(Of)];
            productions.AddRange([
                .. productions
                    .Where(production => heads.Contains(production.Left[0]))
                    .Select(production => production with { Left = [start] })
                    .DistinctBy(production => production.Right, SequenceEquality<Symbol>.Instance),
            ]);
        }

        working.Limits.CheckRules(productions.Count);
        working.Show(() =>
            new Step(rightward ? StepKind.ToRightLinear : StepKind.ToLeftLinear)
            {
                Rows =
                [
                    .. automaton.States.Select(state =>
                        new[] { automaton.NameOf(state), symbols[Of(state).Index].Name }
                    ),
                ],
            }
        );
        return new PhraseGrammar(
            file,
            [.. symbols],
            terminals,
            [.. productions.OrderBy(production => production.Left[0] == start ? 0 : production.Left[0].Index)],
            start,
            InputStyle.Words
        );
    }
}
