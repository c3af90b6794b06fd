using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Reads JFLAP's expressions. They have only +, * and brackets, and every other symbol is a letter.</summary>
/// <param name="file">The JFLAP file.</param>
/// <param name="symbols">The expression.</param>
/// <param name="letters">The symbols that the file declares as letters, which are never operators.</param>
internal sealed class JflapExpressionReader(SourceFile file, ImmutableArray<string> symbols, HashSet<string> letters)
{
    private readonly SourceFile _source = new($"{file.Path} (the expression)", string.Concat(symbols))
    {
        MaxNesting = file.MaxNesting,
    };

    private int _next;
    private int _offset;

    private bool AtEnd => _next == symbols.Length;

    private Location Place => _source.At(_offset, AtEnd ? _offset : _offset + symbols[_next].Length);

    /// <exception cref="PatternException">It is invalid.</exception>
    public RegularExpression Read()
    {
        if (AtEnd)
        {
            return CourseExpressions.Epsilon;
        }

        RegularExpression expression = ReadUnion(depth: 0);
        return AtEnd ? expression : throw Invalid(Place, "this ')' closes nothing");
    }

    private static PatternException Invalid(Location place, string message, params ImmutableArray<string> notes) =>
        new(new Diagnostic(Severity.Error, DiagnosticCode.InvalidPattern, place, message) { Notes = notes });

    private bool IsAt(string mark) => !AtEnd && symbols[_next] == mark && !letters.Contains(mark);

    private string Advance()
    {
        string symbol = symbols[_next];
        _next++;
        _offset += symbol.Length;
        return symbol;
    }

    private bool Take(string mark)
    {
        bool found = IsAt(mark);
        if (found)
        {
            Advance();
        }

        return found;
    }

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [ReadProduct(depth)];
        while (Take("+"))
        {
            terms.Add(ReadProduct(depth));
        }

        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression ReadProduct(int depth)
    {
        List<RegularExpression> factors = [ReadStars(depth)];
        while (!AtEnd && !IsAt("+") && !IsAt(")"))
        {
            factors.Add(ReadStars(depth));
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    private RegularExpression ReadStars(int depth)
    {
        RegularExpression atom = ReadAtom(depth);
        while (IsAt("*"))
        {
            depth = Limits.Deeper(depth, Place);
            Advance();
            atom = atom.Star();
        }

        return atom;
    }

    private RegularExpression ReadAtom(int depth)
    {
        Location start = Place;
        if (AtEnd || IsAt("+") || IsAt("*") || IsAt(")"))
        {
            throw Invalid(
                start,
                $"expected an expression, found {(AtEnd ? "the end" : Wording.Quote(start.Text))}",
                "In JFLAP, + is union, and the empty word is !. For one or more, write aa*."
            );
        }

        if (Take("("))
        {
            RegularExpression inner = ReadUnion(Limits.Deeper(depth, start));
            return Take(")") ? inner : throw Invalid(start, "this '(' is never closed");
        }

        if (Take("!") || Take("λ") || Take("ε"))
        {
            return CourseExpressions.Epsilon;
        }

        string letter = Advance();
        return letter == "∅" ? CourseExpressions.Nothing : new RegularExpression.Letter(letter);
    }
}
