namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>
/// One direction of a <see cref="RewriteSearch"/>. It explores the forms that some rules reach from a root, shortest
/// forms first, and remembers how it reached each.
/// </summary>
internal sealed class RewriteFrontier
{
    /// <summary>To copy this many symbols of a form counts as one more step against the limit.</summary>
    private const int SymbolsPerStep = 32;

    private readonly Rule[] _rules;

    /// <summary>
    /// The forms that have not been rewritten. Forms of equal length leave in the order they entered.
    /// </summary>
    private readonly PriorityQueue<string, (int Length, int Order)> _pending = new();
    private readonly Dictionary<string, Origin> _origins = [];

    public RewriteFrontier(string root, Rule[] rules)
    {
        _rules = rules;
        _origins[root] = new Origin(Parent: null, RuleIndex: 0, Position: 0);
        _pending.Enqueue(root, (root.Length, _origins.Count));
    }

    /// <summary>The work that has been done, in the steps of the limit.</summary>
    public long Steps { get; private set; }

    public bool IsExhausted => _pending.Count == 0;

    /// <summary>All the forms that have been reached.</summary>
    public IEnumerable<string> Forms => _origins.Keys;

    public bool HasReached(string form) => _origins.ContainsKey(form);

    public Origin OriginOf(string form) => _origins[form];

    /// <summary>Rewrites a shortest pending form in every possible way. The frontier must not be exhausted.</summary>
    /// <param name="isWanted">Says whether a result is worth keeping.</param>
    /// <returns>The form that was rewritten, and then the new forms.</returns>
    public List<string> Expand(Func<string, bool> isWanted)
    {
        string form = _pending.Dequeue();
        List<string> reached = [form];
        for (int ruleIndex = 0; ruleIndex < _rules.Length; ruleIndex++)
        {
            (string from, string to) = _rules[ruleIndex];
            int position = Find(from, form, start: 0);
            while (position >= 0)
            {
                string next = string.Concat(form.AsSpan(0, position), to, form.AsSpan(position + from.Length));
                Steps += 1 + (next.Length / SymbolsPerStep);
                if (isWanted(next) && _origins.TryAdd(next, new Origin(form, ruleIndex, position)))
                {
                    _pending.Enqueue(next, (next.Length, _origins.Count));
                    reached.Add(next);
                }

                position = Find(from, form, position + 1);
            }
        }

        return reached;
    }

    /// <summary>
    /// The next position of a pattern, or a negative number. An empty pattern is also found at the end.
    /// </summary>
    private static int Find(string pattern, string form, int start)
    {
        const int NotFound = -1;
        return start > form.Length ? NotFound : form.IndexOf(pattern, start, StringComparison.Ordinal);
    }

    /// <summary>A production, read in the direction of the search.</summary>
    public readonly record struct Rule(string From, string To);

    /// <summary>
    /// The form that a form was first reached from, by which rule, and where. The root has no parent.
    /// </summary>
    public readonly record struct Origin(string? Parent, int RuleIndex, int Position);
}
