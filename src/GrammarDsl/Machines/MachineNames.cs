using System.Buffers;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Knows which names a reader of automata could take for notation, and writes such names in quotes.</summary>
internal static partial class MachineNames
{
    private static readonly SearchValues<char> DigitsAndComma = SearchValues.Create("0123456789,");
    private static readonly SearchValues<char> Marks = SearchValues.Create("-–—+|/;∪&.…*[]=:<>!?#%\\");

    /// <summary>
    /// Matches a name of letters, digits and brackets, or one harmless mark. It excludes names such as <c>(1)</c>,
    /// which the scanner skips at the start of a line.
    /// </summary>
    [GeneratedRegex(
        @"^(?!\d+[.):]$|\([A-Za-z]?\d+[a-z]?\)|[RrPp]\d+:)"
            + @"([\p{L}\p{M}\p{N}_{}()][\p{L}\p{M}\p{N}_{}(),;']*(?<![,;])|[+=/!&^~@?$])$"
    )]
    private static partial Regex BareName { get; }

    /// <summary>Whether a word may be a part of the opening of a declaration, as in <c>final states</c>.</summary>
    public static bool IsFiller(string word) => word.ToLowerInvariant() is "state" or "states" or "symbol";

    /// <summary>Whether a word may separate two states, as in <c>final p or q</c>.</summary>
    public static bool IsConnective(string word) => word is "+" or "|" or "∪" or ";" or "ou" or "or" or "et" or "and";

    /// <summary>Whether a name has a mark that may join the names of several states, as in <c>0/1</c>.</summary>
    public static bool HasMark(string name) => name.AsSpan().ContainsAny(Marks);

    /// <summary>Whether a name needs quotes in a list of states, so that it raises no doubt there.</summary>
    public static bool IsDoubtfulAsState(string name) => IsFiller(name) || IsConnective(name) || HasMark(name);

    /// <summary>
    /// Writes the name of a letter or a stack symbol, in quotes if it would not read back without them.
    /// </summary>
    public static string Format(string name) =>
        IsNumberOrSetOfNumbers(name) || CanBeBare(name) ? name : Quotes.Around(name);

    public static string FormatState(string name) => IsDoubtfulAsState(name) ? Quotes.Around(name) : Format(name);

    /// <summary>A quick test for names such as <c>12</c> and <c>{0,1}</c>, of which there can be millions.</summary>
    private static bool IsNumberOrSetOfNumbers(ReadOnlySpan<char> name)
    {
        if (name is ['{', .., '}'])
        {
            return !name[1..^1].ContainsAnyExcept(DigitsAndComma);
        }

        return !name.IsEmpty && !name.ContainsAnyExceptInRange('0', '9');
    }

    private static bool CanBeBare(string name)
    {
        if (!BareName.IsMatch(name) || Quotes.AreNeededToPreserve(name) || !Brackets.AreBalanced(name))
        {
            return false;
        }

        var word = new Piece(PieceKind.Word, name, Location.Of(""));
        return CommaLists.SplitAtCommas(word).Count() == 1;
    }
}
