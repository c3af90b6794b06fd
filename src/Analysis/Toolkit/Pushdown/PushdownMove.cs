namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// A move of a pushdown automaton. Unlike a move in most textbooks, it may read and pop any number of symbols.
/// </summary>
/// <param name="From">The state that the move leaves.</param>
/// <param name="Read">The letters that it reads.</param>
/// <param name="Pop">The symbols that it pops, top first.</param>
/// <param name="To">The state that it enters.</param>
/// <param name="Push">The symbols that it pushes, top first.</param>
public sealed record PushdownMove(
    string From,
    ImmutableArray<string> Read,
    ImmutableArray<string> Pop,
    string To,
    ImmutableArray<string> Push
)
{
    /// <summary>Writes symbols with spaces between them. No symbols give ε.</summary>
    public static string Spell(IEnumerable<string> symbols) => string.Join(' ', symbols.DefaultIfEmpty("ε"));

    public override string ToString() => $"{From} {Spell(Read)}, {Spell(Pop)} -> {To}, {Spell(Push)}";
}
