using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>A sentential form, with the number of the production that gave it and where that was applied.</summary>
public sealed record DerivedForm(ImmutableArray<Symbol> Symbols, int? Rule, int Position);

/// <summary>Derivations in a grammar of type 0 or 1. A form is a string, with a char for each symbol.</summary>
public sealed class RewriteSearch(PhraseGrammar grammar, Limits limits)
{
    private readonly (string Left, string Right)[] _rules =
    [
        .. grammar.Productions.Select(production => (Encode(production.Left), Encode(production.Right))),
    ];

    private readonly bool _neverShrinks = new GrammarForm(grammar).Has(Shape.Type1);
    private readonly string _start = Encode([grammar.Start]);

    /// <summary>
    /// Searches forward from the start and backward from the word, shortest forms first, until they meet or either has
    /// no form left. Under type 1 no form is longer than the word, so one of those must happen.
    /// </summary>
    /// <returns>The derivation; none if the word has none; null if the limit came first.</returns>
    public ImmutableArray<DerivedForm>? Derive(IEnumerable<int> terminals)
    {
        string word = Encode(terminals.Select(terminal => new Symbol(terminal)));
        Func<string, bool> canLead = Pruning(word);
        (var forward, var backward) = (
            new Frontier(_start, _rules),
            new Frontier(word, [.. _rules.Select(rule => (rule.Right, rule.Left))])
        );
        while (forward.Steps + backward.Steps < limits.MaxSteps)
        {
            (Frontier one, Frontier other) =
                forward.Steps <= backward.Steps ? (forward, backward) : (backward, forward);
            if (
                one.Expand(form =>
                    one == forward ? canLead(form) : !_neverShrinks || form.Length <= Math.Max(word.Length, 1)
                )
                is not { } reached
            )
            {
                return [];
            }

            if (reached.Find(other.Parents.ContainsKey) is { } middle)
            {
                return Join(forward, backward, middle);
            }
        }

        return null;
    }

    /// <summary>
    /// The words up to a length, in no order, and whether the search was able to make sure that they are all.
    /// </summary>
    public (List<ImmutableArray<Symbol>> Words, bool AreAll) Words(int longest)
    {
        char[] lasting = Lasting();
        var forward = new Frontier(_start, _rules);
        bool exhausted = false;
        while (!exhausted && forward.Steps < limits.MaxSteps)
        {
            exhausted =
                forward.Expand(form => (_neverShrinks ? form.Length : form.Count(lasting.Contains)) <= longest) is null;
        }

        return (
            [
                .. forward
                    .Parents.Keys.Where(form =>
                        form.Length <= longest && form.All(symbol => symbol < grammar.TerminalCount)
                    )
                    .Select(Decode),
            ],
            exhausted
        );
    }

    private static string Encode(IEnumerable<Symbol> symbols) =>
        string.Concat(symbols.Select(symbol => (char)symbol.Index));

    private static ImmutableArray<Symbol> Decode(string form) => [.. form.Select(symbol => new Symbol(symbol))];

    private static ImmutableArray<DerivedForm> Join(Frontier forward, Frontier backward, string middle)
    {
        List<DerivedForm> forms = [];
        for (string? form = middle; form is not null; form = forward.Parents[form].Form)
        {
            forms.Add(new DerivedForm(Decode(form), forward.Parents[form].Rule + 1, forward.Parents[form].Position));
        }

        forms.Reverse();
        for (string form = middle; backward.Parents[form] is ({ } next, var rule, int position); form = next)
        {
            forms.Add(new DerivedForm(Decode(next), rule + 1, position));
        }

        return [.. forms];
    }

    /// <summary>The terminals whose number no production lowers.</summary>
    private char[] Lasting() =>
        [
            .. Enumerable
                .Range(1, grammar.TerminalCount - 1)
                .Select(terminal => (char)terminal)
                .Where(terminal => _rules.All(rule => rule.Left.Count(terminal) <= rule.Right.Count(terminal))),
        ];

    // A terminal on no left side stays where it is, so at either end of a form it must match the word.
    private Func<string, bool> Pruning(string word)
    {
        (char Terminal, int Most)[] counts = [.. Lasting().Select(terminal => (terminal, word.Count(terminal)))];
        char[] settled =
        [
            .. counts
                .Select(count => count.Terminal)
                .Where(terminal => !_rules.Any(rule => rule.Left.Contains(terminal))),
        ];
        return form =>
            (!_neverShrinks || form.Length <= word.Length)
            && counts.All(count => form.Count(count.Terminal) <= count.Most)
            && (
                form.AsSpan().IndexOfAnyExcept(settled) is >= 0 and int first
                    ? word.AsSpan().StartsWith(form.AsSpan(0, first))
                        && word.AsSpan().EndsWith(form.AsSpan(form.AsSpan().LastIndexOfAnyExcept(settled) + 1))
                    : form == word
            );
    }

    private sealed class Frontier(string root, (string From, string To)[] rules)
    {
        private readonly PriorityQueue<string, (int, int)> _waiting = new([(root, (0, 0))]);

        public Dictionary<string, (string? Form, int? Rule, int Position)> Parents { get; } =
            new() { [root] = default };

        public long Steps { get; private set; }

        /// <summary>
        /// Rewrites a shortest waiting form in every way, and gives it with the new forms. Null if none waits.
        /// </summary>
        public List<string>? Expand(Func<string, bool> wanted)
        {
            if (!_waiting.TryDequeue(out string? form, out _))
            {
                return null;
            }

            List<string> reached = [form];
            foreach ((int rule, (string from, string to)) in rules.Index())
            {
                for (
                    int at = 0;
                    at <= form.Length && (at = form.IndexOf(from, at, StringComparison.Ordinal)) >= 0;
                    at++
                )
                {
                    string next = string.Concat(form.AsSpan(0, at), to, form.AsSpan(at + from.Length));
                    Steps += 1 + (next.Length / 32);
                    if (wanted(next) && Parents.TryAdd(next, (form, rule, at)))
                    {
                        _waiting.Enqueue(next, (next.Length, Parents.Count));
                        reached.Add(next);
                    }
                }
            }

            return reached;
        }
    }
}
