namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// An LR(0) item: a production with a dot in its body. <see cref="ItemSpace"/> tells which production and which dot an
/// index stands for.
/// </summary>
public readonly record struct LrItem(int Index)
{
    /// <summary>Returns the item whose dot is one symbol further right. The dot must not be at the end.</summary>
    public LrItem MoveDotRight() => new(Index + 1);

    /// <summary>Returns the item whose dot is one symbol further left. The dot must not be at the start.</summary>
    public LrItem MoveDotLeft() => new(Index - 1);
}
