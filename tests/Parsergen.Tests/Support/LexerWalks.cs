using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Regex;
using Move = (Parsergen.Analysis.Core.Regex.CodePointSet On, int Target);

namespace Parsergen.Tests.Support;

/// <summary>Inputs that between them walk every edge of a lexer's DFA, and leave each state where it has none.</summary>
internal static class LexerWalks
{
    /// <summary>The code points of each length in UTF-8, which generated lexers treat differently.</summary>
    private static readonly CodePointSet[] Widths =
    [
        CodePointSet.Range(0, 0x7F),
        CodePointSet.Range(0x80, 0x7FF),
        CodePointSet.Range(0x800, 0xFEFE),
        CodePointSet.Range(0x10000, CodePointSet.Last),
    ];

    /// <param name="lexer">The lexer.</param>
    /// <param name="openings">For each mode, a text that enters it. With none, only the default mode is walked.</param>
    public static IEnumerable<string> Of(LexerAutomaton lexer, params string[] openings)
    {
        HashSet<string> inputs = [];
        Move[][] moves = [.. Enumerable.Range(0, lexer.Dfa.StateCount).Select(state => lexer.MovesOf(state).ToArray())];
        foreach ((int mode, string opening) in openings.DefaultIfEmpty("").Index())
        {
            foreach ((int state, string path) in ShortestPaths(moves, lexer.Dfa.Starts[mode]))
            {
                CodePointSet dead = CodePointSet.All;
                foreach ((CodePointSet on, int target) in moves[state])
                {
                    string ending = ShortestPaths(moves, target)
                        .First(end => lexer.AcceptedIn(end.State) is not null)
                        .Path;
                    inputs.UnionWith(Samples(on).Select(letter => opening + path + letter + ending));
                    dead = dead.Except(on);
                }

                inputs.UnionWith(Samples(dead).Append("").Select(letter => opening + path + letter));
            }
        }

        return inputs;
    }

    /// <summary>The first and the last member of each width.</summary>
    private static IEnumerable<string> Samples(CodePointSet set) =>
        Widths
            .Select(set.Intersect)
            .Where(part => !part.IsEmpty)
            .SelectMany(part => new[] { part.Ranges[0].First, part.Ranges[^1].Last })
            .Select(char.ConvertFromUtf32);

    private static IEnumerable<(int State, string Path)> ShortestPaths(Move[][] moves, int start)
    {
        HashSet<int> seen = [start];
        var waiting = new Queue<(int State, string Path)>([(start, "")]);
        while (waiting.TryDequeue(out (int State, string Path) next))
        {
            yield return next;
            foreach ((CodePointSet on, int target) in moves[next.State].Where(move => seen.Add(move.Target)))
            {
                waiting.Enqueue((target, next.Path + char.ConvertFromUtf32(on.Ranges[0].First)));
            }
        }
    }
}
