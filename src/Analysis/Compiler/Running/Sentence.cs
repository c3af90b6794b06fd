using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>
/// An input as a sequence of terminals, for the parsers and automata that need the whole sequence before they start.
/// The sequence stops at the first text that is no terminal.
/// </summary>
public sealed class Sentence
{
    private readonly ImmutableArray<SymbolInfo> _symbols;

    /// <summary>A token for each of <see cref="Terminals"/>, then the end of the input if it was reached.</summary>
    private readonly List<Lexeme> _tokens;

    internal Sentence(Location input, ImmutableArray<SymbolInfo> symbols, List<Lexeme> tokens)
    {
        Input = input;
        _symbols = symbols;
        _tokens = tokens;
        Terminals = [.. tokens.Where(token => !token.IsEndOfInput).Select(token => token.StrictTerminal)];
    }

    public Location Input { get; }

    /// <summary>
    /// The terminals, without the end of the input. The last may be <see cref="SymbolCode.NoToken"/>.
    /// </summary>
    public int[] Terminals { get; }

    /// <summary>The error of the text that is no terminal; null if the input has no such text.</summary>
    public InputError? Unknown => Terminals is [.., SymbolCode.NoToken] ? ErrorAt(Terminals.Length - 1, []) : null;

    public string TextAt(int position) => Locate(_tokens[position].Span).Text;

    /// <summary>
    /// The errors of a sentence that fits only up to a position. An unknown word is reported too if it comes later.
    /// </summary>
    public ImmutableArray<InputError> FailAt(int position, IEnumerable<int> expected)
    {
        InputError error = ErrorAt(position, [.. expected]);
        return position < Terminals.Length - 1 && Unknown is { } laterError ? [error, laterError] : [error];
    }

    private Location Locate(TextSpan span) => Input.Slice(span.Start, span.Length);

    private string DisplayOf(int terminal) =>
        terminal == SymbolCode.EndOfInput ? "end of input" : _symbols[terminal].Display;

    private InputError ErrorAt(int position, int[] expected)
    {
        Lexeme token = _tokens[position];
        Problem? problem = token.IsValid ? null : token.Problem;
        problem ??= ErrorMessages.Unexpected(Input.Source, token, WithoutKeywordsAsNames(expected), DisplayOf);
        ImmutableArray<string> names = [.. expected.Select(terminal => _symbols[terminal].Name)];
        return new InputError(Locate(problem.Span), problem.Message, names);
    }

    /// <summary>
    /// Leaves out each soft keyword whose name is expected too. There is no parser state here to say whether the
    /// keyword could also come as a keyword.
    /// </summary>
    private int[] WithoutKeywordsAsNames(int[] expected)
    {
        return [.. expected.Where(terminal => !IsCoveredByName(terminal))];

        bool IsCoveredByName(int terminal) => _symbols[terminal].SoftFor is { } name && expected.Contains(name.Index);
    }
}
