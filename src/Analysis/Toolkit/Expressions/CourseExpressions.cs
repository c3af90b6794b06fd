using System.Buffers;
using System.Text;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>Expressions as courses have them: of letters, ε, ∅, union, product and star.</summary>
public static class CourseExpressions
{
    /// <summary>The characters that are not letters, or are doubted as letters, unless they are escaped.</summary>
    private const string Special = "+|.·*?^⁺()\\'εϵλΛ∅Ø⌀Σ∪⋅∘∗⋆⁰¹²³⁴⁵⁶⁷⁸⁹{[φϕΦ";

    /// <summary>An expression of these alone has nothing that looks like another course's sign.</summary>
    private static readonly SearchValues<char> NeverSigns = SearchValues.Create("abcd0123456789+*()ε∅");

    public static RegularExpression Epsilon { get; } = new RegularExpression.Product([]);

    public static RegularExpression Nothing { get; } = new RegularExpression.Union([]);

    public static RegularExpression Star(this RegularExpression body) => new RegularExpression.Repeat(body, 0, null);

    /// <summary>A counted repeat, written out.</summary>
    public static RegularExpression Repeated(this RegularExpression body, int least, int? most)
    {
        RegularExpression[] factors =
        [
            .. Enumerable.Repeat(body, least),
            .. most is { } bound
                ? Enumerable.Repeat<RegularExpression>(new RegularExpression.Union([body, Epsilon]), bound - least)
                : [body.Star()],
        ];
        return factors is [RegularExpression only] ? only : new RegularExpression.Product([.. factors]);
    }

    /// <summary>
    /// The same over an alphabet: each set is the union of its letters, and each count is written out.
    /// </summary>
    public static RegularExpression Over(this RegularExpression expression, ImmutableArray<string> letters) =>
        expression switch
        {
            RegularExpression.OneOf leaf => letters
                .Where(letter => Matches(leaf.Set, letter))
                .Select(letter => new RegularExpression.Letter(letter))
                .ToArray()
                is var members
            && members is [var only]
                ? only
                : new RegularExpression.Union([.. members]),
            RegularExpression.Repeat repeat => repeat.Body.Over(letters).Repeated(repeat.Least, repeat.Most),
            RegularExpression.Union => new RegularExpression.Union([
                .. expression.Operands.Select(term => term.Over(letters)),
            ]),
            RegularExpression.Product => new RegularExpression.Product([
                .. expression.Operands.Select(factor => factor.Over(letters)),
            ]),
            _ => expression,
        };

    /// <summary>Only Σ matches a letter that is a word.</summary>
    public static bool Matches(CodePointSet set, string letter) =>
        WordSplitter.IsCharacter(letter)
            ? set.Contains(Rune.TryGetRuneAt(letter, 0, out Rune rune) ? rune.Value : 0xFFFD)
            : set.Equals(CodePointSet.All);

    public static IEnumerable<string> Letters(this RegularExpression expression) =>
        expression.Leaves().OfType<RegularExpression.Letter>().Select(letter => letter.Name);

    /// <summary>In the syntax of <c>re:</c>, which reads it back.</summary>
    public static string Spell(this RegularExpression expression, Func<string, string>? spellLetter = null)
    {
        var text = new StringBuilder();
        Write(expression, outer: 0);
        string spelt = text.ToString();
        return spellLetter is null && spelt.AsSpan().ContainsAnyExcept(NeverSigns)
            ? ExpressionSigns.Protect(spelt)
            : spelt;

        void Write(RegularExpression part, int outer)
        {
            int level = part switch
            {
                RegularExpression.Union => 0,
                RegularExpression.Product => 1,
                _ => 2,
            };
            if (part.Operands is [] || (level < 2 && part.Operands is [_]))
            {
                if (part.Operands is [RegularExpression only])
                {
                    Write(only, outer);
                }
                else
                {
                    text.Append(
                        part switch
                        {
                            RegularExpression.Letter letter => (spellLetter ?? SpellLetter)(letter.Name),
                            RegularExpression.OneOf => "Σ",
                            _ => level == 0 ? "∅" : "ε",
                        }
                    );
                }

                return;
            }

            text.Append(level < outer || outer == 3 ? "(" : "");
            foreach ((int at, RegularExpression operand) in part.Operands.Index())
            {
                text.Append(level == 0 && at > 0 ? "+" : "");
                Write(operand, level == 2 ? 3 : level);
            }

            text.Append(level == 2 ? "*" : "").Append(level < outer || outer == 3 ? ")" : "");
        }
    }

    public static Automaton ByThompson(
        this RegularExpression expression,
        ImmutableArray<string> letters,
        StepLog working
    )
    {
        var nfa = new Nfa.Builder(letters.Length);
        List<string[]> pieces = [];
        var thompson = new Thompson(
            nfa,
            leaf => [letters.BinarySearch(((RegularExpression.Letter)leaf).Name, StringComparer.Ordinal)],
            working.Limits
        )
        {
            OnPiece = working.IsShown
                ? (part, piece, moves) =>
                    pieces.Add([
                        part.Spell(),
                        $"{piece.Start}",
                        $"{piece.End}",
                        string.Join(
                            ", ",
                            moves.Select(move =>
                                $"{move.From} {(move.Move.Letter < 0 ? "ε" : letters[move.Move.Letter])} -> {move.Move.Target}"
                            )
                        ),
                    ])
                : null,
        };
        (int start, int end) = thompson.Add(expression);
        nfa.MakeFinal(end);
        working.Show(() => new Step(StepKind.Thompson) { Rows = pieces });
        return new Automaton(letters, nfa.Build(), [start], Automaton.Numeral);
    }

    private static string SpellLetter(string letter) =>
        !WordSplitter.IsCharacter(letter) ? $"'{letter.Replace("\\", "\\\\").Replace("'", "\\'")}'"
        : Wording.Visible(letter) != letter ? Wording.Visible(letter)
        : Special.Contains(letter, StringComparison.Ordinal) || letter == " " || LookAlikes.Upright(letter) != letter
            ? $"\\{letter}"
        : letter;
}
