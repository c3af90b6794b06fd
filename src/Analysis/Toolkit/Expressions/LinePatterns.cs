using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// The lines that a pattern of grep matches. Its characters are sets, and its anchors are the letters named here.
/// </summary>
public static class LinePatterns
{
    /// <summary>
    /// By anchor, and by what comes before it, what may come after: 1 the end, 2 a word's character, 4 another.
    /// </summary>
    private static readonly Dictionary<string, int[]> Anchors = new()
    {
        ["^"] = [7, 0, 0],
        ["$"] = [1, 1, 1],
        [@"\<"] = [2, 0, 2],
        [@"\>"] = [0, 5, 0],
        [@"\b"] = [2, 5, 2],
        [@"\B"] = [5, 2, 5],
    };

    private static readonly RegularExpression Anything = new RegularExpression.OneOf(CodePointSet.All).Star();

    /// <summary>The letters that the pattern names: its characters, and the members of its small classes.</summary>
    public static IEnumerable<string> LettersOf(RegularExpression pattern) =>
        pattern
            .Sets()
            .Select(set => set.Contains(CodePointSet.Last) ? set.Complement() : set)
            .SelectMany(set => set.Count > 128 ? set.Members.TakeWhile(member => member < 0x80) : set.Members)
            .Select(char.ConvertFromUtf32);

    /// <summary>
    /// A letter of each kind that some patterns tell apart, so that over these they compare as over all text.
    /// </summary>
    public static IEnumerable<string> Samples(IEnumerable<RegularExpression> patterns) =>
        Alphabet
            .Separating(
                patterns
                    .SelectMany(pattern => pattern.Sets())
                    .Append(CodePointSet.Of('\n'))
                    .Append(CodePointSet.FromRanges([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]))
            )
            .Classes.Where(kind => !kind.IsEmpty && !kind.Contains('\n'))
            .Select(kind =>
                char.ConvertFromUtf32(
                    kind.Members.FirstOrDefault(
                        member => member is > ' ' and not (>= 0x7F and <= 0xA0),
                        kind.Ranges[0].First
                    )
                )
            );

    /// <summary>The pattern in course syntax, if its only anchors are at the ends of its alternatives.</summary>
    public static RegularExpression? AsExpression(RegularExpression pattern)
    {
        static bool Is(RegularExpression? factor, string anchor) =>
            factor is RegularExpression.Letter letter && letter.Name == anchor;
        RegularExpression Whole(ImmutableArray<RegularExpression> factors) =>
            new RegularExpression.Product([
                .. Is(factors.FirstOrDefault(), "^") ? [] : new[] { Anything },
                .. factors.Where(
                    (factor, at) => !(at == 0 && Is(factor, "^")) && !(at == factors.Length - 1 && Is(factor, "$"))
                ),
                .. Is(factors.LastOrDefault(), "$") ? [] : new[] { Anything },
            ]);
        var lines = new RegularExpression.Union([
            .. (pattern is RegularExpression.Union ? pattern.Operands : [pattern]).Select(term =>
                Whole(Algebra.FactorsOf(term))
            ),
        ]);
        return lines.Letters().Any() ? null : lines;
    }

    /// <summary>
    /// A state is one of Thompson's, with the kind of the last character and the kinds that the anchors allow next.
    /// </summary>
    public static Automaton ToAutomaton(RegularExpression pattern, ImmutableArray<string> letters, Limits limits)
    {
        string[] anchors = [.. Anchors.Keys];
        var builder = new Nfa.Builder(letters.Length + anchors.Length);
        Dictionary<RegularExpression, int[]> known = [];
        int[] Matching(RegularExpression leaf) =>
            known.GetValueOrDefault(leaf)
            ?? (
                known[leaf] = leaf is RegularExpression.OneOf { Set: var set }
                    ?
                    [
                        .. Enumerable
                            .Range(0, letters.Length)
                            .Where(letter => CourseExpressions.Matches(set, letters[letter])),
                    ]
                    : [letters.Length + Array.IndexOf(anchors, ((RegularExpression.Letter)leaf).Name)]
            );
        (int start, int end) = new Thompson(builder, Matching, limits).Add(
            new RegularExpression.Product([Anything, pattern, Anything])
        );
        (Nfa plain, var result, var states) = (
            builder.Build(),
            new Nfa.Builder(letters.Length),
            new SequenceInterner()
        );
        states.Intern([start, 0, 7]);
        for (int state = 0; state < states.Count; state++)
        {
            (int inner, int before, int allowed) = (states[state][0], states[state][1], states[state][2]);
            result.MakeFinal(result.AddState(), inner == end && (allowed & 1) != 0 ? 0 : Nfa.NotFinal);
            foreach ((int letter, int target) in plain.MovesOf(inner))
            {
                bool reads = letter >= 0 && letter < letters.Length;
                int kind =
                    !reads ? 0
                    : letters[letter] == "_" || char.IsLetterOrDigit(letters[letter], 0) ? 1
                    : 2;
                int left =
                    allowed
                    & (
                        reads ? 1 << kind
                        : letter < 0 ? 7
                        : Anchors[anchors[letter - letters.Length]][before]
                    );
                if (left != 0)
                {
                    result.AddMove(
                        state,
                        reads ? letter : Nfa.Epsilon,
                        states.Intern(reads ? [target, kind, 7] : [target, before, left])
                    );
                }
            }

            limits.CheckStates("the pattern's automaton", states.Count, 3L * result.MoveCount);
        }

        return new Automaton(letters, result.Build(), [0], Automaton.Numeral);
    }
}
