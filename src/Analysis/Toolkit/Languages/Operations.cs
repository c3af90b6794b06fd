using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

public enum Combination
{
    Union,
    Concat,
    Intersect,
    Difference,
}

/// <summary>Transforms and combines languages, each in the form that the operation needs.</summary>
public static class Operations
{
    public static Language Apply(this Language language, Transform transform, StepLog working)
    {
        if (transform == Transform.Simplify)
        {
            return new Language.OfExpression(
                language.File,
                Algebra.Simplify(language.ToExpression(working), working),
                language.Letters
            );
        }

        if (
            transform <= Transform.LeftFactor
            && (transform != Transform.RemoveEpsilon || language is Language.OfGrammar or Language.OfPushdown)
        )
        {
            return new Language.OfGrammar(language.ToGrammar(working).Apply(transform, working));
        }

        Automaton automaton = language.ToAutomaton(working);
        return new Language.OfAutomaton(
            language.File,
            transform switch
            {
                Transform.RemoveEpsilon => automaton.WithoutEpsilon(working),
                Transform.Determinize => automaton.Determinized(working),
                Transform.Complete => automaton.Completed(working),
                Transform.Trim => automaton.Trimmed(working),
                Transform.Minimize => automaton.Minimized(working),
                Transform.Complement => automaton.Complement(working),
                Transform.Reverse => automaton.Reversed(working),
                Transform.Star => automaton.Starred(working),
                Transform.Subwords => automaton.Subwords(working),
                _ => automaton.Parts(
                    endAnywhere: transform != Transform.Suffixes,
                    startAnywhere: transform != Transform.Prefixes,
                    working
                ),
            }
        );
    }

    /// <summary>
    /// Context-free languages are closed under union and product, and under intersection with a regular one.
    /// </summary>
    public static Language Combine(this Language one, Combination combination, Language other, StepLog working)
    {
        (one, other) = (one.Over(other.Letters), other.Over(one.Letters));
        if (one.IsRegular && other.IsRegular)
        {
            Func<Automaton, Automaton, StepLog, Automaton> combine = combination switch
            {
                Combination.Union => Closures.Union,
                Combination.Concat => Closures.Concat,
                Combination.Intersect => Closures.Intersect,
                _ => Closures.Except,
            };
            return new Language.OfAutomaton(
                one.File,
                combine(one.ToAutomaton(working), other.ToAutomaton(working), working)
            );
        }

        if (combination is Combination.Union or Combination.Concat)
        {
            return new Language.OfGrammar(
                Join(
                    one.ToGrammar(working).RequireContextFree(),
                    other.ToGrammar(working).RequireContextFree(),
                    combination == Combination.Union
                )
            );
        }

        (one, other) = one.IsRegular && combination == Combination.Intersect ? (other, one) : (one, other);
        Automaton filter = other.ToAutomaton(working).Over(one.Letters);
        filter = (combination == Combination.Difference ? filter.Complement(working) : filter).MinimalWithoutSink(
            working.Limits
        );
        return new Language.OfGrammar(
            new TripleGrammar(one.ToPushdown(working).Intersect(filter), one.File, working.Limits).Grammar
        );
    }

    private static PhraseGrammar Join(PhraseGrammar one, PhraseGrammar other, bool isUnion)
    {
        PhraseGrammar[] both = [one, other];
        List<SymbolInfo> symbols =
        [
            SymbolInfo.EndOf(one.File),
            .. both.SelectMany(grammar => grammar.Symbols.Take(grammar.TerminalCount).Skip(1))
                .DistinctBy(terminal => terminal.Text)
                .Select(terminal => terminal with { Precedence = null }),
        ];
        (int terminals, var names) = (symbols.Count, new NameScope(symbols.Select(symbol => symbol.Name)));
        var letters = symbols
            .Index()
            .Skip(1)
            .ToDictionary(terminal => terminal.Item.Text, terminal => new Symbol(terminal.Index));
        Symbol Add(string name, int side)
        {
            symbols.Add(new SymbolInfo(names.Claim(name, $"{name}_{side}"), Location.Of(one.File.Path)));
            return new Symbol(symbols.Count - 1);
        }

        Symbol start = Add("S", 0);
        Symbol[][] numbers =
        [
            .. both.Select(
                (grammar, side) =>
                    grammar
                        .Symbols.Select(
                            (symbol, at) =>
                                at == 0 ? Symbol.End
                                : at < grammar.TerminalCount ? letters[symbol.Text]
                                : Add(symbol.Name, side + 1)
                        )
                        .ToArray()
            ),
        ];
        ImmutableArray<Symbol> starts = [numbers[0][one.Start.Index], numbers[1][other.Start.Index]];
        return new PhraseGrammar(
            one.File,
            [.. symbols],
            terminals,
            [
                .. (isUnion ? [starts[..1], starts[1..]] : new[] { starts }).Select(body => new Rewrite(
                    [start],
                    body,
                    symbols[start.Index].Location
                )),
                .. both.SelectMany(
                    (grammar, side) =>
                        grammar.Productions.Select(production =>
                            production with
                            {
                                Left = [numbers[side][production.Left[0].Index]],
                                Right = [.. production.Right.Select(symbol => numbers[side][symbol.Index])],
                            }
                        )
                ),
            ],
            start,
            InputStyle.Words
        );
    }
}
