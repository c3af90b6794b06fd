using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course;

/// <summary>
/// Tells terminals from nonterminals, which course notation does not declare. A text in quotes is a terminal, and a
/// name in angle brackets is a nonterminal. A word is a nonterminal if it has a rule, or if it starts with a capital
/// and <c>%terminals</c> does not list it.
/// </summary>
internal sealed class SymbolKinds
{
    private readonly HashSet<string> _declaredTerminals;

    /// <summary>The start symbol, and the names that stand alone on a left side.</summary>
    private readonly HashSet<string> _heads;

    public SymbolKinds(List<CourseProduction> productions, Piece? start, HashSet<string> declaredTerminals)
    {
        _declaredTerminals = declaredTerminals;
        _heads = Piece.TextsOf(
            productions
                .Where(production => production.Left is [{ IsQuoted: false }])
                .Select(production => production.Head)
        );
        if (start is not null)
        {
            _heads.Add(start.Text);
        }
    }

    /// <summary>Whether a name is the start symbol or has a rule.</summary>
    public bool IsHead(string name) => _heads.Contains(name);

    /// <summary>Whether a piece is a terminal. The empty word counts as one.</summary>
    public bool IsTerminal(Piece piece)
    {
        if (!piece.IsWord)
        {
            return piece.IsQuoted;
        }

        return !IsHead(piece.Text) && (_declaredTerminals.Contains(piece.Text) || !char.IsUpper(piece.Text, 0));
    }

    /// <summary>
    /// Whether a piece is the empty word. A file may use a word such as <c>eps</c> as a symbol instead.
    /// </summary>
    public bool IsEmptyWord(Piece piece)
    {
        if (piece.IsQuoted)
        {
            return piece.Text == "";
        }

        return piece.IsEpsilon && !IsHead(piece.Text) && !_declaredTerminals.Contains(piece.Text);
    }
}
