using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course;

/// <summary>Finds the start symbol: the argument of <c>%start</c>, or else the left side of the first rule.</summary>
internal static class StartSymbol
{
    /// <summary>Returns null if the file has no rule and names no start symbol. An error is then reported.</summary>
    /// <param name="file">The file.</param>
    /// <param name="syntax">The syntax of the file, which has the directives.</param>
    /// <param name="productions">The productions, with their words split into symbols.</param>
    /// <param name="diagnostics">Receives the errors and warnings.</param>
    public static Piece? Find(
        SourceFile file,
        CourseSyntax syntax,
        List<CourseProduction> productions,
        DiagnosticBag diagnostics
    )
    {
        Piece[] arguments = [.. syntax.ArgumentsOf(Directive.Start)];
        if (arguments is [Piece start])
        {
            WarnIfWithoutRule(start, productions, diagnostics);

            // The start symbol is a nonterminal even if it is in quotes.
            return start.IsQuoted ? start with { Kind = PieceKind.Angled } : start;
        }

        Directive? lastDirective = syntax.Directives.FindLast(directive => directive.Name == Directive.Start);
        if (lastDirective is not null)
        {
            Location location = lastDirective.Pieces[^1].Location;
            diagnostics.Error(DiagnosticCode.InvalidDirective, location, "%start takes one nonterminal");
        }
        else if (productions.Count > 0 && productions[0].Left.Count > 1)
        {
            diagnostics.Error(
                DiagnosticCode.Syntax,
                Piece.LocationOf(productions[0].Left),
                "the first rule has several symbols on its left, so it names no start symbol",
                "Name one: %start S"
            );
        }
        else if (productions.Count == 0 && !diagnostics.HasErrors)
        {
            diagnostics.Error(DiagnosticCode.NoRules, file.At(0, 0), "the grammar has no rules", CourseErrors.RuleForm);
        }

        return productions.FirstOrDefault()?.Head;
    }

    private static void WarnIfWithoutRule(Piece start, List<CourseProduction> productions, DiagnosticBag diagnostics)
    {
        bool hasRule = productions.SelectMany(production => production.Left).Any(piece => piece.Text == start.Text);
        if (productions.Count > 0 && !hasRule)
        {
            string suggestion = Spelling.DidYouMean(start.Text, productions.Select(production => production.Head.Text));
            string message = $"no rule is named '{start.Text}'{suggestion}";
            diagnostics.Warning(DiagnosticCode.UndefinedName, start.Location, message);
        }
    }
}
