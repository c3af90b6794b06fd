using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Decides whether each <c>#</c> of an automaton is a symbol or starts a comment. The file has the symbol <c>#</c> only
/// if a move reads or pops it, as in <c>1 # -> 0</c>, or the stack starts with it, as in <c>stack #</c>.
/// </summary>
internal static class HashSignsInMachines
{
    /// <summary>Turns each <c>#</c> that is a symbol into one.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="hasStack">Whether symbols can follow the arrow of a move.</param>
    public static void Resolve(List<SourceLine> lines, bool hasStack)
    {
        List<HashTail> tails = new HashTailFinder(lines).Find();
        bool isSymbolSomewhere = tails.Exists(IsClearlySymbol);
        foreach (HashTail tail in tails)
        {
            bool mayBeSymbol = isSymbolSomewhere && tail.FitsAsSymbols && EndsInSymbols(tail.Line, hasStack);
            if (mayBeSymbol || IsClearlySymbol(tail))
            {
                tail.ReadAsSymbols();
            }
        }
    }

    private static bool IsClearlySymbol(HashTail tail)
    {
        SourceLine line = tail.Line;
        LineKind? kind = Declarations.KindOf(line);
        bool isBeforeArrowOfMove = kind is null && tail.HidesArrow && line.Pieces.Count > 0;
        bool isWholeStack = kind == LineKind.Stack && tail.Text == "" && line.Pieces.Skip(1).All(piece => piece.IsMark);
        return isBeforeArrowOfMove || isWholeStack;
    }

    /// <summary>Whether a line ends in a list of letters or of stack symbols.</summary>
    private static bool EndsInSymbols(SourceLine line, bool hasStack) =>
        Declarations.KindOf(line) is LineKind.Alphabet or LineKind.Stack || (hasStack && line.Arrow is not null);
}
