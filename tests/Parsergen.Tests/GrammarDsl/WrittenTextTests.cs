using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Machines.Pushdown;
using static Parsergen.Tests.GrammarDsl.Readings;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>Whatever the symbols are, the output of a writer reads back the same, with no doubt.</summary>
public class WrittenTextTests
{
    private static readonly SourceFile NoFile = new("", "");

    private static readonly string[] Suspects =
    [
        .. "( ) [ ] { } * + ? - / // -- /* */ % ; , . .. ... … # | || && = == := : > ! ^ $ _ \\ ¦ ∪ ∈ € ∅ Σ λ є Ɛ".Split(
            ' '
        ),
        .. "e E z ab AZ a-z a+b 0+1 a;b lambda vide empty null eps or ou et else state sums mot {a} (a,b)".Split(' '),
        .. "q1 q₁ Q1 q_1 pop push State @ ² · où axiome".Split(' '),
    ];

    private static readonly Gen<string> Name = Gen.OneOf(Gen.OneOf("a", "b", "0", "1", "A", "Z"), Gen.OneOf(Suspects));

    [Fact]
    public void A_grammar_reads_back()
    {
        Gen<string> head = Gen.OneOf("<S>", "<S>", "<A>", "<a>", "<EPS>", "<NP>", "<VP>");
        Gen<string> terminal = Name.Select(name => $"'{name}'");
        Gen<string> left = Gen.Frequency(
            (9, head),
            (1, Gen.Select(terminal, head, (first, second) => $"{first} {second}"))
        );
        Gen<string[]> right = Gen.Frequency((1, head), (3, terminal)).Array[0, 5];
        Gen.Select(left, right, (leftSide, symbols) => $"{leftSide} -> {string.Join(' ', symbols)}")
            .Array[1, 4]
            .Holds(1000, lines =>
            {
                Language before = Read($"%start <S>\n{string.Join('\n', lines)}", Notation.Cfg);

                Describe(ReadBack(before, Notation.Cfg)).ShouldBe(Describe(before), WrittenText(before));
            });
    }

    [Fact]
    public void A_finite_automaton_reads_back()
    {
        Gen<int> state = Gen.Int[0, 3];
        Gen.Select(
                Name.ArrayUnique[4],
                Name.ArrayUnique[1, 3],
                Gen.Select(state, state, state).Array[0, 6],
                state.Array[0, 3]
            )
            .Holds(600, drawn =>
            {
                (string[] states, string[] letters, (int, int, int)[] moves, int[] finals) = drawn;
                var builder = new AutomatonBuilder(letters);
                Array.ForEach(states, name => builder.AddState(name));
                foreach ((int from, int letter, int to) in moves)
                {
                    builder.AddMove(from, builder.LetterOf(letters.ElementAtOrDefault(letter)), to);
                }

                Array.ForEach(finals, final => builder.MakeFinal(final));
                var before = new Language.OfAutomaton(NoFile, builder.Build([0, .. finals.Skip(1)]));

                Describe(ReadBack(before, Notation.Fa)).ShouldBe(Describe(before), WrittenText(before));
            });
    }

    [Fact]
    public void A_pushdown_automaton_reads_back()
    {
        Gen<string[]> word = Name.Array[0, 3];
        Gen<PushdownMove> move = Gen.Select(Name, word, word, Name, word, (from, read, pop, to, push) =>
            new PushdownMove(from, [.. read], [.. pop], to, [.. push])
        );
        Gen.Select(Name.Array[1, 3], word, word, move.Array[0, 3])
            .Holds(600, drawn =>
            {
                (string[] initial, string[] final, string[] stack, PushdownMove[] moves) = drawn;
                var automaton = new PushdownAutomaton(
                    [.. initial],
                    [.. final],
                    [.. stack],
                    Acceptance.Both,
                    [.. moves]
                );
                var before = new Language.OfPushdown(NoFile, automaton);

                Describe(ReadBack(before, Notation.Pda)).ShouldBe(Describe(before), WrittenText(before));
            });
    }

    [Fact]
    public void An_expression_reads_back()
    {
        string[] runs =
        [
            "eps",
            "epsilon",
            "lambda",
            "vide",
            "nil",
            "e",
            "U",
            "v",
            "ou",
            "or",
            "a",
            "b",
            "L",
            .. "$&-,=!~¬∩∑ɛє€ø_ ;/\\{".Select(mark => $"{mark}"),
        ];
        Gen<string> run = Gen.OneOf(runs)
            .Select(text => string.Concat(text.Select(letter => letter == '\\' ? @"\\" : $"'{letter}'")));
        Gen<string> factor = Gen.Frequency(
            (4, run),
            (1, Gen.Select(run, run, (first, second) => $"({first}+{second})*"))
        );
        factor
            .Array[1, 3]
            .Select(string.Concat)
            .Array[1, 3]
            .Holds(1000, terms =>
            {
                Language before = Read(string.Join('+', terms), Notation.Re);

                Describe(ReadBack(before, Notation.Re)).ShouldBe(Describe(before), WrittenText(before));
            });
    }

    private static string WrittenText(Language language) => string.Join('\n', LanguageWriter.Write(language));

    private static Language ReadBack(Language language, Notation notation)
    {
        // A random automaton may well pop what it never pushes, and no spelling repairs that.
        Doubts(WrittenText(language), notation)
            .Where(doubt => !doubt.Message.EndsWith(StackDoubts.NeverPushed, StringComparison.Ordinal))
            .ShouldBeEmpty(WrittenText(language));
        return language.Reread();
    }

    private static string Describe(Language language) =>
        language switch
        {
            Language.OfGrammar grammar => Describe(grammar.Grammar),
            Language.OfAutomaton finite => Describe(finite.Automaton),
            Language.OfPushdown pushdown => Describe(pushdown.Automaton),
            _ => ((Language.OfExpression)language).Written.Spell(letter => $"«{letter}»"),
        };

    private static string Describe(PhraseGrammar grammar)
    {
        string Show(Symbol symbol) =>
            grammar.IsTerminal(symbol) ? $"«{grammar[symbol].Text}»" : grammar[symbol].Name.Trim('<', '>');
        return string.Join(
            '\n',
            grammar.Productions.Select(rule => $"{List(rule.Left.Select(Show))} {List(rule.Right.Select(Show))}")
        );
    }

    private static string Describe(Automaton automaton)
    {
        string Set(IEnumerable<string> items) => List(items.Distinct().Order(StringComparer.Ordinal));
        IEnumerable<string> moves = automaton.Moves.Select(move =>
            $"{automaton.NameOf(move.From)} {move.Letter} {automaton.NameOf(move.To)}"
        );
        return Set(automaton.Letters)
            + Set(automaton.Initial.Select(automaton.NameOf))
            + Set(automaton.Final.Select(automaton.NameOf))
            + Set(moves);
    }

    private static string Describe(PushdownAutomaton automaton) =>
        List(automaton.Initial)
        + List(automaton.Final)
        + List(automaton.Stack)
        + List(
            automaton.Moves.Select(move => List([move.From, List(move.Read), List(move.Pop), move.To, List(move.Push)]))
        );

    private static string List(IEnumerable<string> items) => $"⟦{string.Join('·', items)}⟧";
}
