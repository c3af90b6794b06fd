using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.Steps;

/// <summary>What a step of a construction does. Generators has the words for each.</summary>
public enum StepKind
{
    // Grammars.
    Stage,
    Productive,
    Reachable,
    Nullable,
    UnitClosure,
    DropUnproductive,
    DropUnreachable,
    DropEmpty,
    KeepEmptyWord,
    DropUnits,
    NameTerminals,
    Binarize,
    Substitute,
    TurnRecursion,
    LeftCorners,
    Factor,
    Expand,
    Match,

    // Automata and expressions.
    Thompson,
    Positions,
    Closures,
    Subsets,
    Sink,
    Accessible,
    Coaccessible,
    Partition,
    SeparatedPairs,
    Classes,
    SwapFinals,
    Reverse,
    Star,
    Union,
    Concatenation,
    Product,
    Prefixes,
    Suffixes,
    Subwords,
    Frame,
    Eliminate,
    Equations,
    Arden,
    Insert,
    Identity,
    Minimal,
    ToRightLinear,
    ToLeftLinear,
    FromRightLinear,
    FromLeftLinear,
    Interim,
}

/// <summary>One step of a construction. Symbols, productions and sets are as their notation spells them.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="About">What it does that to.</param>
public record Step(StepKind Kind, params string[] About)
{
    public IReadOnlyList<string> Dropped { get; init; } = [];

    public IReadOnlyList<string> Added { get; init; } = [];

    /// <summary>The headers that depend on the input, such as its letters.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<string[]> Rows { get; init; } = [];
}

/// <summary>The bounds on a construction, and its steps if they are wanted.</summary>
public sealed class StepLog(Limits limits, bool isShown = false)
{
    public Limits Limits => limits;

    public bool IsShown => isShown;

    public List<Step> Steps { get; } = [];

    /// <summary>The same bounds, with nothing shown.</summary>
    public StepLog Quiet => new(limits);

    public void Show(Func<Step> step)
    {
        if (isShown)
        {
            Steps.Add(step());
        }
    }

    /// <summary><c>{ a, b }</c>, or ∅. A member that is one of these marks itself is put in quotes.</summary>
    public static string SetOf(IEnumerable<string> members) =>
        string.Join(", ", members.Select(member => member is "," or "{" or "}" ? $"'{member}'" : member))
            is { Length: > 0 } inside
            ? $"{{ {inside} }}"
            : "∅";

    /// <summary>A word: its letters run together if each is one character, and ε if it has none.</summary>
    public static string WordOf(IReadOnlyCollection<string> letters) =>
        letters.Count == 0 ? "ε" : string.Join(letters.All(WordSplitter.IsCharacter) ? "" : " ", letters);

    /// <summary>
    /// The rounds of a fixed point, each with its number, what it adds, and the set so far while that is short.
    /// </summary>
    internal static List<string[]> Rounds<T>(
        IEnumerable<T> first,
        Func<HashSet<T>, IEnumerable<T>> next,
        Func<T, string> spell
    )
    {
        const int MostShown = 40;
        (HashSet<T> known, List<string[]> rounds) = ([], []);
        for (T[] added = [.. first.Distinct()]; ; added = [.. next(known).Except(known)])
        {
            known.UnionWith(added);
            rounds.Add([
                $"{rounds.Count + 1}",
                added is [] ? "nothing" : string.Join(", ", added.Select(spell)),
                known.Count <= MostShown ? SetOf(known.Select(spell)) : "…",
            ]);
            if (added is [])
            {
                return rounds;
            }
        }
    }
}
