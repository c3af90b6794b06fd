using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>
/// Reads a JFLAP expression by recursive descent. JFLAP has + for union, * and parentheses, and ! for the empty word,
/// as in <c>(a+!)b*</c>. The signs λ, ε and ∅ are read too. Every other symbol is a letter.
/// </summary>
/// <param name="file">The JFLAP file.</param>
/// <param name="symbols">The symbols of the expression.</param>
/// <param name="declaredLetters">The symbols that the file declares as letters, which are never operators.</param>
internal sealed class JflapExpressionReader(
    SourceFile file,
    ImmutableArray<string> symbols,
    HashSet<string> declaredLetters
)
{
    /// <summary>Errors point into this copy of the expression, because the XML may write it with escapes.</summary>
    private readonly SourceFile _source = new($"{file.Path} (the expression)", string.Concat(symbols))
    {
        MaxNesting = file.MaxNesting,
    };

    /// <summary>The index of the next symbol.</summary>
    private int _index;

    /// <summary>The offset of the next symbol in the copy. A symbol may have several characters.</summary>
    private int _offset;

    private bool AtEnd => _index == symbols.Length;

    private Location CurrentLocation => _source.At(_offset, AtEnd ? _offset : _offset + symbols[_index].Length);

    /// <exception cref="PatternException">The expression is invalid.</exception>
    public RegularExpression Read()
    {
        if (AtEnd)
        {
            return CourseExpressions.Epsilon;
        }

        RegularExpression expression = ReadUnion(depth: 0);
        if (!AtEnd)
        {
            throw PatternException.Invalid(CurrentLocation, "this ')' closes nothing");
        }

        return expression;
    }

    private bool IsAt(string operatorText) =>
        !AtEnd && symbols[_index] == operatorText && !declaredLetters.Contains(operatorText);

    private string Advance()
    {
        string symbol = symbols[_index];
        _index++;
        _offset += symbol.Length;
        return symbol;
    }

    private bool Take(string operatorText)
    {
        bool isPresent = IsAt(operatorText);
        if (isPresent)
        {
            Advance();
        }

        return isPresent;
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
        List<RegularExpression> factors = [ReadFactor(depth)];
        while (!AtEnd && !IsAt("+") && !IsAt(")"))
        {
            factors.Add(ReadFactor(depth));
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    private RegularExpression ReadFactor(int depth)
    {
        RegularExpression atom = ReadAtom(depth);
        while (IsAt("*"))
        {
            // Each star makes the expression one level deeper.
            depth = NestingLimit.EnterGroup(depth, CurrentLocation);
            Advance();
            atom = atom.Star();
        }

        return atom;
    }

    private RegularExpression ReadAtom(int depth)
    {
        Location start = CurrentLocation;
        if (AtEnd || IsAt("+") || IsAt("*") || IsAt(")"))
        {
            string actual = AtEnd ? "the end" : Wording.Quote(start.Text);
            throw PatternException.Invalid(
                start,
                $"expected an expression, found {actual}",
                "In JFLAP, + is union, and the empty word is !. For one or more, write aa*."
            );
        }

        if (Take("("))
        {
            RegularExpression inner = ReadUnion(NestingLimit.EnterGroup(depth, start));
            return Take(")") ? inner : throw PatternException.Invalid(start, "this '(' is never closed");
        }

        if (Take("!") || Take("λ") || Take("ε"))
        {
            return CourseExpressions.Epsilon;
        }

        string letter = Advance();
        return letter == "∅" ? CourseExpressions.Nothing : new RegularExpression.Letter(letter);
    }
}
