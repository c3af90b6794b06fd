using System.Diagnostics;

namespace Parsergen.Runtime;

/// <summary>The outcome of a parse: a value, or errors.</summary>
/// <typeparam name="T">The type of the start rule, or the class of its nodes.</typeparam>
[DebuggerDisplay("{DebuggerText,nq}")]
public readonly struct ParseResult<T>
{
    private readonly IReadOnlyList<SyntaxError>? _errors;

    /// <summary>Makes the result of a parse that has succeeded.</summary>
    public ParseResult(T value)
    {
        Value = value;
        Success = true;
    }

    /// <summary>Makes the result of a parse that has failed.</summary>
    public ParseResult(T value, IReadOnlyList<SyntaxError> errors)
    {
        Value = value;
        _errors = errors;
    }

    /// <summary>Whether the whole input fits the grammar.</summary>
    public bool Success { get; }

    /// <summary>
    /// The start rule's value, or the root node. After errors it is the root of the repaired tree. It is the
    /// default instead if the start rule has a type, if repair is off, if the input nests too deeply, or if a repair
    /// would have to insert too many tokens.
    /// </summary>
    public T Value { get; }

    /// <summary>
    /// For a result of <c>ParseEach</c>, the part of the stream's text that it stands for, whether it has failed or
    /// not. It is null for a result of <c>Parse</c>.
    /// </summary>
    public SourceText? Source { get; internal init; }

    /// <summary>The errors, in input order. Empty on success.</summary>
    public IReadOnlyList<SyntaxError> Errors => _errors ?? [];

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText =>
        Success ? "Success" : $"{Wording.Count(Errors.Count, "error")} {(Errors is [var first, ..] ? first : "")}";
}
