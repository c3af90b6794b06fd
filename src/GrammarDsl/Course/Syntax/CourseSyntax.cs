using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// The productions and directives of a file in course notation. Its words are not yet split into symbols, so
/// <c>aSb</c> is still one piece.
/// </summary>
/// <param name="Productions">The productions, in the order of the file.</param>
/// <param name="Directives">The directives. A sentence that names the start symbol has become one too.</param>
/// <param name="Rules">The pieces of each rule over all its lines, with its arrow and its bars.</param>
/// <param name="IsNltk">Whether the file is clearly in the notation of NLTK, which is always spaced.</param>
internal sealed record CourseSyntax(
    List<CourseProduction> Productions,
    List<Directive> Directives,
    List<List<Piece>> Rules,
    bool IsNltk
)
{
    /// <summary>Every piece of every rule.</summary>
    public IEnumerable<Piece> Pieces => Rules.SelectMany(rule => rule);

    /// <summary>Whether a rule has the arrow <c>::=</c>.</summary>
    public bool IsBnf => Pieces.Any(piece => piece is { IsArrow: true, Text: "::=" });

    /// <summary>Reads as much of a file as it can, and reports the lines that it cannot read.</summary>
    public static CourseSyntax Read(SourceFile file, List<Doubt> doubts, DiagnosticBag diagnostics)
    {
        // Decide what the marks in each line mean.
        List<SourceLine> lines = SourceLine.AllOf(file);
        HashSet<string> commentMarks = new CommentLines(lines).Drop();
        bool isNltk = NltkNames.IsNltkFile(lines);
        if (isNltk)
        {
            NltkNames.KeepWhole(lines);
        }

        Arrows.AcceptUnusual(lines, isDeclaration: line => Directive.IsFormedBy(line.Pieces));
        Arrows.ResolveSuffixes(lines, doubts);
        new HashSignsInRules(lines).Resolve(doubts);
        new TrailingComments(lines, isAutomaton: false).Drop(commentMarks, doubts);

        // Join the lines into rules, and remove from them whatever is not a symbol.
        var groups = LineGroups.Of(lines, isNltk, diagnostics);
        ReplaceLookAlikes(groups, diagnostics);
        RuleEndings.DropNumbers(groups.Rules, diagnostics);
        ClosingMarks.Drop(groups.Rules, doubts, diagnostics);
        RuleEndings.DropProbabilities(groups.Rules, diagnostics);

        // Make the productions. They show which of the remaining lines are only titles.
        List<CourseProduction> productions = ProductionsOf(groups.Rules, doubts, diagnostics);
        doubts.AddRange(NltkNames.DoubtFeatures(groups.Rules.Select(rule => rule[0])));
        new Titles(productions, doubts, diagnostics).Read(groups);
        return new CourseSyntax(productions, groups.Directives, groups.Rules, isNltk);
    }

    /// <summary>The arguments of all the directives that have a name.</summary>
    public IEnumerable<Piece> ArgumentsOf(string directiveName) =>
        Directives.Where(directive => directive.Name == directiveName).SelectMany(directive => directive.Arguments);

    /// <summary>Replaces the minus sign and the asterisk of typeset mathematics by those of the keyboard.</summary>
    private static void ReplaceLookAlikes(LineGroups groups, DiagnosticBag diagnostics)
    {
        Piece? first = groups.Rules.SelectMany(rule => rule).FirstOrDefault(HasLookAlike);
        if (first is not null)
        {
            diagnostics.Note(
                DiagnosticCode.Reading,
                first.Location,
                "'−' and '∗' are read as '-' and '*'",
                "For the character itself, put it in quotes."
            );
        }

        foreach (List<Piece> pieces in groups.Rules.Concat(groups.Directives.Select(directive => directive.Pieces)))
        {
            for (int index = 0; index < pieces.Count; index++)
            {
                if (HasLookAlike(pieces[index]))
                {
                    pieces[index] = pieces[index] with { Text = LookAlikes.Keyed(pieces[index].Text) };
                }
            }
        }
    }

    private static bool HasLookAlike(Piece piece) => piece.IsWord && LookAlikes.Keyed(piece.Text) != piece.Text;

    private static List<CourseProduction> ProductionsOf(
        List<List<Piece>> rules,
        List<Doubt> doubts,
        DiagnosticBag diagnostics
    )
    {
        var bars = new Bars(rules, doubts);
        var ranges = new RangeAlternatives(Piece.TextsOf(rules.Select(rule => rule[0])), doubts);
        List<CourseProduction> productions = [];
        foreach (List<Piece> rule in rules)
        {
            List<CourseProduction> alternatives = RuleSplitter.Split(bars.Resolve(rule), diagnostics);
            productions.AddRange(ranges.Expand(alternatives));
        }

        return productions;
    }
}
