using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Recognizes a line that names the start symbol in English or French, such as <c>The start symbol is S.</c> or
/// <c>Axiome : P</c>.
/// </summary>
internal static partial class StartSentences
{
    private const string Introduction = "((avec|with|où|where) )?";

    private const string TermForStart =
        @"axiome?|start(ing)?([ _-]?(symbol|variable|non-?terminal|rule))?"
        + @"|(initial|goal|root|sentence) (symbol|variable)"
        + @"|(symbole|variable|non[- ]terminal) (de d[ée]part|initiale?|de d[ée]but)|d[ée]part|racine|root|initial";

    private const string TermThenName =
        $@"(l' ?|le |la |the )?({TermForStart})( ?(:=|[:=]) ?| is | est | )(?<name>[^:=]+?)";
    private const string NameThenTerm = $@"(?<name>\S+) (est (l' ?|le |la )|is the |: )({TermForStart})";

    [GeneratedRegex(
        $"^{Introduction}{TermThenName} ?[.;,]?$|^{Introduction}{NameThenTerm} ?[.;,]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Sentence { get; }

    /// <summary>The name that a line gives as the start symbol. Null if the line is not such a sentence.</summary>
    public static Piece? NameIn(SourceLine line)
    {
        if (line.Pieces.Exists(piece => piece.IsBarOrArrow))
        {
            return null;
        }

        Group name = Sentence.Match(Piece.JoinWithSpaces(line.Pieces)).Groups["name"];
        if (!name.Success)
        {
            return null;
        }

        // In "Start symbol=P", the name is only a part of a piece.
        return line.Pieces.FindLast(piece => piece.Text == name.Value)
            ?? new Piece(PieceKind.Word, name.Value, line.Location);
    }
}
