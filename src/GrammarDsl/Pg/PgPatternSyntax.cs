using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>A pattern that is written <c>/regex/flags</c>, in which <c>{Name}</c> stands for a fragment.</summary>
internal sealed record PgPatternSyntax(Location Location) : PatternSyntax(Location)
{
    public override PatternExpansion Expand(FragmentLookup fragments, bool ignoreCase, int depth)
    {
        List<Diagnostic> warnings = [];
        try
        {
            RegularExpression expression = PatternReader.Read(Location, Resolve, warnings.Add, ignoreCase, depth);
            return new PatternExpansion(expression, [.. warnings]);
        }
        catch (PatternException invalid)
        {
            return new PatternExpansion(Expression: null, [invalid.Diagnostic]);
        }

        RegularExpression Resolve(Location name, bool ignoreCaseAtUse, int depthAtUse) =>
            fragments(NameSyntax.At(name), ignoreCaseAtUse, depthAtUse);
    }
}
