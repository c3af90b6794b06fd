using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Declares the fragments, and turns patterns into regular expressions by resolving their fragments.</summary>
internal sealed class PatternBinder
{
    /// <summary>One level of brackets adds at most three levels to an expression: repeat, union and product.</summary>
    private const int NodesPerNestingLevel = 3;

    private readonly BindingContext _context;
    private readonly Dictionary<string, Fragment> _fragments = [];

    /// <summary>The names of the fragments that are being expanded, outermost first.</summary>
    private readonly List<string> _expanding = [];

    private PatternBinder(BindingContext context) => _context = context;

    /// <summary>Declares the fragments, and reports the errors in them, even in those that no pattern uses.</summary>
    public static PatternBinder BindFragments(BindingContext context)
    {
        var binder = new PatternBinder(context);
        foreach (FragmentSyntax fragment in context.Files.All<FragmentSyntax>())
        {
            binder.Declare(fragment);
        }

        foreach (Fragment fragment in binder._fragments.Values)
        {
            binder.ExpandFragment(fragment, ignoreCase: false, depth: 0);
        }

        return binder;
    }

    /// <summary>Returns the fragment of a name, or null if there is none.</summary>
    public DeclaredName? FindFragment(string name) => _fragments.GetValueOrDefault(name)?.Declaration;

    /// <summary>Returns what a lexer rule's pattern matches. Null means that an error has been reported.</summary>
    public RegularExpression? Bind(PatternSyntax pattern) => Expand(pattern, ignoreCase: false, depth: 0);

    private void Declare(FragmentSyntax fragment)
    {
        NameSyntax name = fragment.Name;
        if (FindFragment(name.Text) is { } earlier)
        {
            _context.Names.AddReference(name.Location, earlier);
            _context.Diagnostics.Error(
                DiagnosticCode.DuplicateName,
                name.Location,
                $"the fragment '{name.Text}' is defined twice"
            );
            return;
        }

        DeclaredName declaration = _context.Names.AddDeclaration(NameKind.Fragment, name.Text, name.Location);
        _fragments[name.Text] = new Fragment(declaration, fragment.Pattern);
    }

    private RegularExpression? ExpandFragment(Fragment fragment, bool ignoreCase, int depth)
    {
        CachedExpansion cache = ignoreCase ? fragment.IgnoringCase : fragment.MatchingCase;
        if (!cache.IsFilled)
        {
            _expanding.Add(fragment.Declaration.Name);
            cache.Expression = Expand(fragment.Pattern, ignoreCase, depth);
            cache.IsFilled = true;
            _expanding.RemoveAt(_expanding.Count - 1);
        }

        return cache.Expression;
    }

    /// <summary>Expands a pattern, and reports its first error only. Returns null if it has one.</summary>
    private RegularExpression? Expand(PatternSyntax pattern, bool ignoreCase, int depth)
    {
        // Every pattern is expanded exactly once with ignoreCase off, so its references are recorded then.
        var uses = new FragmentUses(this, recordsReferences: !ignoreCase);
        PatternExpansion expansion;
        try
        {
            expansion = pattern.Expand(uses.Lookup, ignoreCase, depth);
        }
        catch (LimitReachedException) when (uses.HasFailed)
        {
            return null;
        }

        if (uses.HasFailed)
        {
            return null;
        }

        foreach (Diagnostic diagnostic in expansion.Diagnostics)
        {
            _context.ReportOnce(diagnostic);
        }

        return expansion.Expression;
    }

    /// <summary>Returns what a use of a fragment matches, or null if the fragment is undefined or invalid.</summary>
    private RegularExpression? Resolve(NameSyntax name, bool ignoreCase, int depth)
    {
        if (!_fragments.TryGetValue(name.Text, out Fragment? fragment))
        {
            const string Advice = @"Declare it with %fragment. For a brace itself, write \{.";
            _context.ReportUndefined(name, "fragment", _fragments.Keys, Advice);
            return null;
        }

        if (_expanding.Contains(name.Text))
        {
            ReportRecursion(name);
            return null;
        }

        // The expansion that matches case comes first, so that an error in the fragment is reported only once.
        RegularExpression? expression = ExpandFragment(fragment, ignoreCase: false, depth);
        if (expression is not null && ignoreCase)
        {
            expression = ExpandFragment(fragment, ignoreCase: true, depth);
        }

        if (expression is not null)
        {
            CheckNesting(expression, depth, name.Location);
        }

        return expression;
    }

    /// <summary>A cached expansion was checked at the depth of its first use, so each use is checked again.</summary>
    private static void CheckNesting(RegularExpression fragment, int depth, Location use)
    {
        int innermostDepth = depth + (fragment.Depth / NodesPerNestingLevel);
        NestingLimit.EnterGroup(innermostDepth - 1, use);
    }

    private void ReportRecursion(NameSyntax name)
    {
        List<string> cycle = _expanding[_expanding.IndexOf(name.Text)..];
        _context.Diagnostics.Error(
            DiagnosticCode.RecursiveFragment,
            name.Location,
            $"the fragment '{name.Text}' uses itself: {string.Join(" -> ", cycle)} -> {name.Text}",
            "A pattern cannot nest. Use rules or lexer modes for that."
        );
    }

    /// <summary>A declared fragment, with its two possible expansions.</summary>
    private sealed class Fragment(DeclaredName declaration, PatternSyntax pattern)
    {
        public DeclaredName Declaration => declaration;

        public PatternSyntax Pattern => pattern;

        public CachedExpansion MatchingCase { get; } = new();

        public CachedExpansion IgnoringCase { get; } = new();
    }

    /// <summary>An expansion that is computed on first use. A filled cache holds null for an invalid pattern.</summary>
    private sealed class CachedExpansion
    {
        public bool IsFilled { get; set; }

        public RegularExpression? Expression { get; set; }
    }

    /// <summary>
    /// Answers the lookups of one expansion. After a lookup has failed, the later uses are recorded but not resolved.
    /// </summary>
    private sealed class FragmentUses(PatternBinder binder, bool recordsReferences)
    {
        public bool HasFailed { get; private set; }

        public RegularExpression Lookup(NameSyntax name, bool ignoreCase, int depth)
        {
            if (recordsReferences)
            {
                binder._context.Names.AddReference(name.Location, binder.FindFragment(name.Text));
            }

            RegularExpression? expression = HasFailed ? null : binder.Resolve(name, ignoreCase, depth);
            HasFailed = expression is null;

            // The result of a failed expansion is dropped, so any expression will do.
            return expression ?? new RegularExpression.Union([]);
        }
    }
}
