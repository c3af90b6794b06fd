using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>What all phases of the binder share: the files to read, and where to report what they find.</summary>
internal sealed class BindingContext(GrammarFiles files, DiagnosticBag diagnostics)
{
    /// <summary>The empty location at the start of each diagnostic that <see cref="ReportOnce"/> has added.</summary>
    private readonly HashSet<Location> _reportedStarts = [];

    public GrammarFiles Files => files;

    public DiagnosticBag Diagnostics => diagnostics;

    public NameRecorder Names { get; } = new();

    public bool HasErrors => diagnostics.HasErrors || files.HasSyntaxErrors;

    /// <summary>
    /// Reports a diagnostic that a syntax node holds, unless one that starts at the same character has been reported
    /// in this way. The binder uses some nodes several times.
    /// </summary>
    public void ReportOnce(Diagnostic diagnostic)
    {
        if (_reportedStarts.Add(diagnostic.Location.Slice(0, 0)))
        {
            diagnostics.Add(diagnostic);
        }
    }

    /// <summary>
    /// Returns the value of a valid literal, and null for anything else. The error of an invalid literal is reported.
    /// </summary>
    public LiteralValue? ValueOf(SymbolSyntax? symbol)
    {
        if (symbol is not LiteralSyntax literal)
        {
            return null;
        }

        if (literal.Error is not null)
        {
            ReportOnce(literal.Error);
        }

        return literal.Value;
    }

    /// <summary>Reports an undefined name, unless a syntax error may have hidden its declaration.</summary>
    /// <param name="use">The name or the literal.</param>
    /// <param name="kind">What it should have named, such as "mode".</param>
    /// <param name="knownNames">The names from which to suggest a correction.</param>
    /// <param name="advice">A note to add if no correction is suggested.</param>
    public void ReportUndefined(SymbolSyntax use, string kind, IEnumerable<string> knownNames, string? advice = null)
    {
        string name = use.WrittenText;
        if (files.MayHaveLost(name))
        {
            return;
        }

        string suggestion = diagnostics.DidYouMean(name, knownNames);
        diagnostics.Error(
            DiagnosticCode.UndefinedName,
            use.Location,
            $"no {kind} is named '{name}'{suggestion}",
            suggestion == "" ? advice : null
        );
    }
}
