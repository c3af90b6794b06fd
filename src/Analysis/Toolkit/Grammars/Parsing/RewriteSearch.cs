using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>
/// Searches for derivations in a grammar of type 0 or 1, by trying every production at every position. In a grammar of
/// type 1 no form is longer than the word that it derives, so the search always ends, though perhaps after the limit.
/// </summary>
/// <remarks>Inside this class a sentential form is a string, in which each char is the index of a symbol.</remarks>
public sealed class RewriteSearch(PhraseGrammar grammar, Limits limits)
{
    private readonly RewriteFrontier.Rule[] _rules =
    [
        .. grammar.Productions.Select(production => new RewriteFrontier.Rule(
            Encode(production.Left),
            Encode(production.Right)
        )),
    ];

    private readonly bool _isNoncontracting = new GrammarForm(grammar).Has(Shape.Type1);
    private readonly string _start = Encode([grammar.Start]);

    /// <summary>
    /// Searches forwards from the start symbol and backwards from the word, until the two searches meet or one of them
    /// has no form left.
    /// </summary>
    /// <returns>The derivation. It is empty if the word has none, and null if the limit was reached first.</returns>
    public ImmutableArray<DerivedForm>? Derive(IEnumerable<int> terminals)
    {
        string word = Encode(terminals.Select(terminal => new Symbol(terminal)));
        var forward = new RewriteFrontier(_start, _rules);
        var backward = new RewriteFrontier(
            word,
            [.. _rules.Select(rule => new RewriteFrontier.Rule(rule.To, rule.From))]
        );
        Func<string, bool> forwardFilter = ForwardFilter(word);

        // The start symbol has length 1, even if the word is empty.
        Func<string, bool> backwardFilter = form => !_isNoncontracting || form.Length <= Math.Max(word.Length, 1);
        while (forward.Steps + backward.Steps < limits.MaxSteps)
        {
            // The direction that has done less work goes next.
            bool isForward = forward.Steps <= backward.Steps;
            RewriteFrontier active = isForward ? forward : backward;
            RewriteFrontier opposite = isForward ? backward : forward;
            if (active.IsExhausted)
            {
                return [];
            }

            List<string> reached = active.Expand(isForward ? forwardFilter : backwardFilter);
            string? meeting = reached.Find(opposite.HasReached);
            if (meeting is not null)
            {
                return [.. PathFromStart(forward, meeting), .. PathToWord(backward, meeting)];
            }
        }

        return null;
    }

    /// <summary>Finds the words up to a length, in no particular order.</summary>
    internal FoundWords FindWords(int maxLength)
    {
        char[] lasting = LastingTerminals();
        bool CanBeShortEnough(string form) =>
            (_isNoncontracting ? form.Length : form.Count(lasting.Contains)) <= maxLength;
        var forward = new RewriteFrontier(_start, _rules);
        while (forward.Steps < limits.MaxSteps && !forward.IsExhausted)
        {
            forward.Expand(CanBeShortEnough);
        }

        IEnumerable<string> words = forward.Forms.Where(form => form.Length <= maxLength && IsWord(form));
        return new FoundWords([.. words.Select(Decode)], IsComplete: forward.Steps < limits.MaxSteps);
    }

    private static string Encode(IEnumerable<Symbol> symbols) =>
        string.Concat(symbols.Select(symbol => (char)symbol.Index));

    private static ImmutableArray<Symbol> Decode(string form) => [.. form.Select(symbol => new Symbol(symbol))];

    /// <summary>The forms from the start symbol up to the meeting point, including both.</summary>
    private static Stack<DerivedForm> PathFromStart(RewriteFrontier forward, string meeting)
    {
        Stack<DerivedForm> forms = [];
        string? form = meeting;
        while (form is not null)
        {
            RewriteFrontier.Origin origin = forward.OriginOf(form);
            int? ruleNumber = origin.Parent is null ? null : origin.RuleIndex + 1;
            forms.Push(new DerivedForm(Decode(form), ruleNumber, origin.Position));
            form = origin.Parent;
        }

        return forms;
    }

    /// <summary>The forms after the meeting point, up to the word.</summary>
    private static List<DerivedForm> PathToWord(RewriteFrontier backward, string meeting)
    {
        List<DerivedForm> forms = [];
        RewriteFrontier.Origin origin = backward.OriginOf(meeting);
        while (origin.Parent is not null)
        {
            forms.Add(new DerivedForm(Decode(origin.Parent), origin.RuleIndex + 1, origin.Position));
            origin = backward.OriginOf(origin.Parent);
        }

        return forms;
    }

    /// <summary>Whether the runs of fixed terminals at the two ends of a form match the ends of a word.</summary>
    private static bool EndsMatch(ReadOnlySpan<char> form, ReadOnlySpan<char> word, char[] fixedTerminals)
    {
        int firstOther = form.IndexOfAnyExcept(fixedTerminals);
        if (firstOther < 0)
        {
            return form.SequenceEqual(word);
        }

        int lastOther = form.LastIndexOfAnyExcept(fixedTerminals);
        return word.StartsWith(form[..firstOther]) && word.EndsWith(form[(lastOther + 1)..]);
    }

    private bool IsWord(string form) => form.All(symbol => symbol < grammar.TerminalCount);

    /// <summary>The terminals of which no production lowers the number.</summary>
    private char[] LastingTerminals()
    {
        bool IsLasting(char terminal) => _rules.All(rule => rule.From.Count(terminal) <= rule.To.Count(terminal));
        IEnumerable<int> terminals = Enumerable.Range(Symbol.FirstInputTerminal, grammar.TerminalCount - 1);
        return [.. terminals.Select(terminal => (char)terminal).Where(IsLasting)];
    }

    /// <summary>Returns a test that rejects forms from which a word certainly cannot be derived.</summary>
    private Func<string, bool> ForwardFilter(string word)
    {
        char[] lasting = LastingTerminals();
        int[] countsInWord = [.. lasting.Select(terminal => word.Count(terminal))];

        // A terminal that is on no left side is never rewritten or moved.
        bool IsOnLeftSide(char terminal) => _rules.Any(rule => rule.From.Contains(terminal));
        char[] fixedTerminals = [.. lasting.Where(terminal => !IsOnLeftSide(terminal))];
        return CanDeriveWord;

        bool CanDeriveWord(string form)
        {
            if (_isNoncontracting && form.Length > word.Length)
            {
                return false;
            }

            for (int index = 0; index < lasting.Length; index++)
            {
                if (form.Count(lasting[index]) > countsInWord[index])
                {
                    return false;
                }
            }

            return EndsMatch(form, word, fixedTerminals);
        }
    }

    /// <summary>Some words, and whether the search ended before the limit, so that it has missed none.</summary>
    internal sealed record FoundWords(List<ImmutableArray<Symbol>> Words, bool IsComplete);
}
