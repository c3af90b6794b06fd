using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>A line that starts with a percent sign and a name, such as <c>%start S</c> or <c>%left + -</c>.</summary>
/// <param name="Pieces">The keyword, and then the arguments.</param>
internal sealed record Directive(List<Piece> Pieces)
{
    public const string Start = "%start";
    public const string Terminals = "%terminals";

    public Piece Keyword => Pieces[0];

    /// <summary>The name, with its percent sign.</summary>
    public string Name => Keyword.Text;

    public IEnumerable<Piece> Arguments => Pieces.Skip(1);

    /// <summary>Whether the pieces of a line have the form of a directive. The name may still be unknown.</summary>
    public static bool IsFormedBy(List<Piece> pieces) => pieces is [{ IsWord: true, Text: ['%', _, ..] }, ..];
}
