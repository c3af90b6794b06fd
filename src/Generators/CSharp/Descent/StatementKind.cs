namespace Parsergen.Generators.CSharp.Descent;

/// <summary>The kinds of line in a recursive-descent method. The template has the C# for each.</summary>
internal enum StatementKind
{
    /// <summary>Consumes a token that is already known to be the current one.</summary>
    Advance,

    /// <summary>Consumes a token, or fails if the current token is another one.</summary>
    Expect,

    /// <summary>Calls a rule's method, and fails if that method fails.</summary>
    Call,

    /// <summary>Tells the sink that an alternative is complete.</summary>
    Reduce,

    /// <summary>Tells the sink that the last token was a soft keyword that was read as a name.</summary>
    ReadAsName,

    /// <summary>Opens a level of nesting, and fails if there are too many.</summary>
    OpenLevel,
    SaveDepth,
    RestoreDepth,
    If,
    While,
    Do,

    /// <summary>Ends a <c>do</c> loop that repeats while the current token can start an item.</summary>
    DoWhile,

    /// <summary>Ends a <c>do</c> loop that repeats while a separator can be consumed.</summary>
    DoWhileSeparator,

    /// <summary>Starts a loop that only <see cref="BreakUnless"/> ends.</summary>
    Loop,
    BreakUnless,
    Switch,
    Case,
    Default,
    Break,
    Succeed,
    Fail,
    OpenBrace,
    CloseBrace,
}
