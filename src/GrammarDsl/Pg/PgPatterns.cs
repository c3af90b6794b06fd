using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>The patterns of a .pg file, with the fragments that they share.</summary>
internal sealed class PgPatterns
{
    private readonly PgSyntax _syntax;
    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<string, PgParser.MatchContext> _fragments = [];
    private readonly Dictionary<(string Name, bool IgnoreCase), RegularExpression?> _read = [];
    private readonly List<string> _reading = [];
    private readonly HashSet<int> _warnedOffsets = [];

    public PgPatterns(PgSyntax syntax, DiagnosticBag diagnostics)
    {
        (_syntax, _diagnostics) = (syntax, diagnostics);
        PgParser.FragmentContext[] fragments = [.. syntax.Directives.OfType<PgParser.FragmentContext>()];
        foreach (PgParser.FragmentContext fragment in fragments)
        {
            Location name = syntax.Stream.Locate(fragment.Name());
            if (!_fragments.TryAdd(name.Text, fragment.match()))
            {
                diagnostics.Error(DiagnosticCode.DuplicateName, name, $"the fragment '{name.Text}' is defined twice");
            }
        }

        foreach (string name in _fragments.Keys)
        {
            ReadFragment(name, ignoreCase: false, depth: 0);
        }
    }

    public bool IsFragment(string name) => _fragments.ContainsKey(name);

    /// <summary>Null, with a diagnostic, if the pattern is invalid.</summary>
    public RegularExpression? Read(PgParser.MatchContext match, bool ignoreCase = false, int depth = 0)
    {
        Location location = _syntax.Stream.Locate(match);
        if (match.Literal() is not null)
        {
            return PgLiteral.Read(location, _diagnostics) is { } literal
                ? RegularExpression.Literal(literal.Text, literal.IgnoreCase || ignoreCase)
                : null;
        }

        try
        {
            return PatternReader.Read(location, Resolve, Warn, ignoreCase, depth);
        }
        catch (PatternException invalid)
        {
            if (invalid.Diagnostic is not null)
            {
                _diagnostics.Add(invalid.Diagnostic);
            }

            return null;
        }
    }

    // A fragment is read once with case and once without.
    private void Warn(Diagnostic warning)
    {
        if (_warnedOffsets.Add(warning.Location.Span.Start))
        {
            _diagnostics.Add(warning);
        }
    }

    private RegularExpression Resolve(Location name, bool ignoreCase, int depth)
    {
        RegularExpression? fragment = null;
        if (!_fragments.ContainsKey(name.Text))
        {
            _syntax.Undefined(
                name,
                "fragment",
                _fragments.Keys,
                $@"Declare it with %fragment. For a brace itself, write \{{."
            );
        }
        else if (_reading.IndexOf(name.Text) is >= 0 and int first)
        {
            _diagnostics.Error(
                DiagnosticCode.RecursiveFragment,
                name,
                $"the fragment '{name.Text}' uses itself: {string.Join(" -> ", _reading[first..])} -> {name.Text}",
                "A pattern cannot nest. Use rules or lexer modes for that."
            );
        }
        else if (ReadFragment(name.Text, ignoreCase: false, depth) is not null)
        {
            fragment = ReadFragment(name.Text, ignoreCase, depth);
        }

        // A level of brackets adds at most three nodes: a repeat, a union and a product.
        Limits.Deeper(depth + ((fragment?.Depth ?? 0) / 3) - 1, name);
        return fragment ?? throw new PatternException(diagnostic: null);
    }

    private RegularExpression? ReadFragment(string name, bool ignoreCase, int depth)
    {
        if (!_read.TryGetValue((name, ignoreCase), out RegularExpression? expression))
        {
            _reading.Add(name);
            expression = _read[(name, ignoreCase)] = Read(_fragments[name], ignoreCase, depth);
            _reading.RemoveAt(_reading.Count - 1);
        }

        return expression;
    }
}
