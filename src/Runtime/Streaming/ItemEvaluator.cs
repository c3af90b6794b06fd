using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Streaming;

/// <summary>What a generated parser has made of the text in a stream's window.</summary>
/// <param name="Entries">The subtrees that it has finished, side by side. They last until the next run.</param>
/// <param name="Count">The number of entries.</param>
/// <param name="Succeeded">Whether the text is a whole list of items.</param>
/// <param name="FirstUnsureOffset">More text could change the tokens from here on, and also the last token.</param>
/// <param name="ModeLog">The offsets at which the lexer has left its initial modes and has returned, in turn.</param>
internal readonly record struct WindowRun(
    EntryList Entries,
    int Count,
    bool Succeeded,
    int FirstUnsureOffset,
    List<int> ModeLog
);

/// <summary>The subtree of one item among other entries.</summary>
/// <param name="Entries">All the entries.</param>
/// <param name="Root">The index of the item's node.</param>
/// <param name="TextStart">The offset, as the entries count it, at which the item's own source starts.</param>
internal readonly record struct ItemEntries(EntryList Entries, int Root, int TextStart);

/// <summary>The work that a stream's reader leaves to generated code. One instance serves one stream.</summary>
/// <typeparam name="T">The type of an item's value.</typeparam>
internal abstract class ItemEvaluator<T>
{
    /// <summary>The tokens of the parser's hook; null if it has none.</summary>
    public abstract TokenBuffer? HookTokens { get; }

    /// <summary>Parses a well-formed text as the start rule, and runs no action.</summary>
    public abstract WindowRun Run<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged;

    /// <summary>Runs the actions of a valid item, or makes its tree.</summary>
    public abstract ParseResult<T> Evaluate(SourceText source, in ItemEntries item);

    /// <summary>The root of a repaired item, or the default value if the items have a type.</summary>
    public abstract T RootOf(FlatTree tree);
}
