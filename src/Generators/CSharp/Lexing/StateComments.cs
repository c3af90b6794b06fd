using System.Text;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Generators.CSharp.Source;
using Parsergen.Runtime;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>Describes each state of a lexer's DFA: a shortest text that leads to it, and what it can match.</summary>
internal sealed class StateComments
{
    /// <summary>
    /// Only the end of a longer text is kept, so that a long chain of states does not take quadratic space.
    /// </summary>
    private const int MaxTextLength = 32;
    private const int MaxRulesShown = 3;

    /// <summary>One more rule may be the state's own, and another shows that the list is incomplete.</summary>
    private const int MaxRulesKept = MaxRulesShown + 2;

    /// <summary>The ranges from which a sample character is taken, with the easiest to read first.</summary>
    private static readonly CodePointSet[] PreferredCharacters =
    [
        CodePointSet.Range('a', 'z'),
        CodePointSet.Range('A', 'Z'),
        CodePointSet.Range('0', '9'),
        CodePointSet.Range(' ', '~'),
    ];

    private readonly LexerAutomaton _lexer;
    private readonly Dictionary<int, CodePointSet>[] _moves;

    /// <summary>For each state, a shortest way to reach it, or null if there is none.</summary>
    private readonly Sample?[] _samples;

    /// <summary>For each state, the first few lexer rules that it can accept after reading more.</summary>
    private readonly List<int>[] _laterRules;

    /// <param name="lexer">The lexer.</param>
    /// <param name="moves">For each state, the code points that lead to each target state.</param>
    public StateComments(LexerAutomaton lexer, Dictionary<int, CodePointSet>[] moves)
    {
        _lexer = lexer;
        _moves = moves;
        _samples = FindShortestTexts();
        _laterRules = FindLaterRules();
    }

    /// <summary>Returns a comment such as <c>Has read 'i'. Accepts Name. May become 'if' or 'in'.</c></summary>
    public string Of(int state)
    {
        List<string> sentences = [DescribeSample(_samples[state])];
        if (_lexer.AcceptedIn(state) is { } accepted)
        {
            sentences.Add($"Accepts {CSharpText.Comment(accepted.Name)}.");
        }

        List<string> otherRules = NamesOfOtherLaterRules(state);
        if (otherRules.Count > 0)
        {
            sentences.Add($"May become {Wording.List(otherRules, "or")}.");
        }

        return string.Join(' ', sentences);
    }

    private static string SampleCharacterOf(CodePointSet set)
    {
        foreach (CodePointSet preferred in PreferredCharacters)
        {
            (int firstPreferred, int lastPreferred) = preferred.Ranges[0];
            foreach ((int first, int last) in set.Ranges)
            {
                if (first <= lastPreferred && last >= firstPreferred)
                {
                    return char.ConvertFromUtf32(Math.Max(first, firstPreferred));
                }
            }
        }

        return Rune.TryCreate(set.Ranges[0].First, out Rune rune) ? rune.ToString() : Rune.ReplacementChar.ToString();
    }

    private static Sample Extend(Sample sample, CodePointSet on)
    {
        string text = sample.Text + SampleCharacterOf(on);
        if (text.Length <= MaxTextLength)
        {
            return sample with { Text = text };
        }

        int firstCharacterLength = char.IsHighSurrogate(text[0]) ? 2 : 1;
        return sample with { Text = text[firstCharacterLength..], IsCut = true };
    }

    private string DescribeSample(Sample? sample)
    {
        if (sample is null)
        {
            return "No text leads here.";
        }

        string text = sample.Text.Length == 0 ? "nothing" : Wording.Quote(sample.Text);
        string start = sample.IsCut ? $"Has read text that ends in {text}" : $"Has read {text}";
        ImmutableArray<string> modes = _lexer.Definition.Modes;
        return modes.Length == 1 ? $"{start}." : $"{start} in mode {CSharpText.Comment(modes[sample.Mode])}.";
    }

    private List<string> NamesOfOtherLaterRules(int state)
    {
        List<string> names = [];
        foreach (int rule in _laterRules[state])
        {
            if (rule == _lexer.Dfa.Tags[state])
            {
                continue;
            }

            if (names.Count == MaxRulesShown)
            {
                names.Add("others");
                break;
            }

            names.Add(CSharpText.Comment(_lexer.Definition.Rules[rule].Name));
        }

        return names;
    }

    /// <summary>Searches breadth first from the start states of all modes.</summary>
    private Sample?[] FindShortestTexts()
    {
        var samples = new Sample?[_moves.Length];
        Queue<int> queue = [];
        for (int mode = 0; mode < _lexer.Dfa.Starts.Length; mode++)
        {
            int start = _lexer.Dfa.Starts[mode];
            samples[start] ??= new Sample(mode, Text: "", IsCut: false);
            queue.Enqueue(start);
        }

        while (queue.TryDequeue(out int state))
        {
            foreach ((int target, CodePointSet on) in _moves[state])
            {
                if (samples[target] is null)
                {
                    samples[target] = Extend(samples[state]!, on);
                    queue.Enqueue(target);
                }
            }
        }

        return samples;
    }

    /// <summary>
    /// Searches backwards from the final states of each rule in turn. A search stops at a state whose list is full,
    /// because the lists of all states before it are then full too. So the time is linear in the size of the DFA.
    /// </summary>
    private List<int>[] FindLaterRules()
    {
        List<int>[] predecessors = FindPredecessors();
        List<int>[] laterRules = [.. _moves.Select(_ => new List<int>())];
        ILookup<int, int> statesByRule = Enumerable.Range(0, _moves.Length).ToLookup(state => _lexer.Dfa.Tags[state]);
        for (int rule = 0; rule < _lexer.Definition.Rules.Length; rule++)
        {
            var queue = new Queue<int>(statesByRule[rule]);
            while (queue.TryDequeue(out int state))
            {
                foreach (int source in predecessors[state])
                {
                    if (laterRules[source].Count < MaxRulesKept && !laterRules[source].Contains(rule))
                    {
                        laterRules[source].Add(rule);
                        queue.Enqueue(source);
                    }
                }
            }
        }

        return laterRules;
    }

    private List<int>[] FindPredecessors()
    {
        List<int>[] predecessors = [.. _moves.Select(_ => new List<int>())];
        for (int state = 0; state < _moves.Length; state++)
        {
            foreach (int target in _moves[state].Keys)
            {
                predecessors[target].Add(state);
            }
        }

        return predecessors;
    }

    /// <summary>A text that leads to a state.</summary>
    /// <param name="Mode">The mode in which the text starts.</param>
    /// <param name="Text">The text, or its end.</param>
    /// <param name="IsCut">Whether the start of the text was dropped.</param>
    private sealed record Sample(int Mode, string Text, bool IsCut);
}
