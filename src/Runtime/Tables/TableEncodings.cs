using System.Runtime.CompilerServices;

namespace Parsergen.Runtime.Tables;

// The meaning of every number in the tables that a generated parser carries.
//
// THESE ENCODINGS ARE FROZEN. Generated code holds its tables as array literals, and code that an earlier release
// generated must run on this runtime. Never change a value or a formula in this file. To give the runtime a new fact,
// add a new optional table, as ParseTable.LevelMarks is.
//
// The runtime reads the tables, and the Packing folder of Parsergen.Analysis writes them. Both use this file.

/// <summary>
/// Symbols are numbered from 0: first the terminals, then the nonterminals. A lexer returns a terminal or
/// <see cref="NoToken"/>.
/// </summary>
internal static class SymbolCode
{
    /// <summary>The terminal that stands for the end of the input. Textbooks write it as <c>$</c>.</summary>
    public const int EndOfInput = 0;

    /// <summary>The first terminal that is not <see cref="EndOfInput"/>.</summary>
    public const int FirstToken = 1;

    /// <summary>Used instead of a terminal for text that matches no token.</summary>
    public const int NoToken = -1;

    /// <summary>The row of a nonterminal in an LR goto table or an LL prediction table. Rows count from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RowOf(int nonterminal, int terminalCount) => nonterminal - terminalCount;
}

/// <summary>
/// A packed table is a sparse matrix whose rows overlap in one array. The cell (row, column) has the slot
/// <c>Offsets[row] + column</c>. If <c>Columns[slot] == column</c>, the cell's value is <c>Values[slot]</c>. Otherwise
/// the cell is not stored, and its value is <c>Defaults[row]</c>. Rows that differ never have the same offset.
/// </summary>
internal static class PackedRowCode
{
    /// <summary>The entry of <c>Columns</c> for a slot that no row uses.</summary>
    public const int UnusedColumn = -1;

    /// <summary>The entry of <c>Values</c> for a slot that no row uses.</summary>
    public const int UnusedValue = 0;
}

/// <summary>
/// Each production has an alternative code, which a parser gives to its sink when the production is complete. A code
/// of 0 or more is the number of the author's alternative, counted through the whole grammar, and makes a tree node.
/// </summary>
/// <remarks>
/// The bodies of all productions are stored as symbols in one array. The body of production <c>p</c> runs from
/// <c>Starts[p]</c> up to <c>Starts[p + 1]</c>.
/// </remarks>
internal static class AlternativeCode
{
    /// <summary>The production belongs to a helper rule, such as that of a list or a group. It makes no node.</summary>
    public const int None = -1;

    /// <summary>
    /// The body of the production is one soft keyword, which is read as a name. It makes no node, but the sink sets
    /// <see cref="SoftKeywordCode.NameFlag"/> on the token.
    /// </summary>
    public const int ReadAsName = -2;

    public static bool MakesNode(int code) => code >= 0;
}

/// <summary>
/// How a soft keyword that was read as a name differs from the same token that was read as a keyword.
/// </summary>
internal static class SoftKeywordCode
{
    /// <summary>
    /// This bit is set in the token's terminal: in a flat tree, among the children of an action, and in the symbols of
    /// a child pattern. Users never see it.
    /// </summary>
    public const int NameFlag = 1 << 30;
}

/// <summary>
/// A cell of the LR action table, whose rows are states and whose columns are terminals. A positive cell shifts to the
/// state with that number. A cell below <see cref="Accept"/> reduces: -2 by production 0, -3 by production 1, and so
/// on. A row's default is its most common reduction, or <see cref="Error"/>.
/// </summary>
/// <remarks>
/// Entry <c>n</c> starts in state <c>n</c>. No shift leads to such a state, so 0 is free to mean an error.
/// The goto table has a row for each nonterminal (see <see cref="SymbolCode.RowOf"/>) and a column for each state. A
/// cell is the next state. The table has no error value, because a parser only asks for gotos that exist.
/// </remarks>
internal static class LrActionCode
{
    public const int Error = 0;
    public const int Accept = -1;

    private const int ReduceByFirstProduction = -2;

    public static int Shift(int state) => state;

    public static int Reduce(int production) => ReduceByFirstProduction - production;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsShift(int action) => action > Error;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsReduce(int action) => action < Accept;

    /// <summary>The state that a shift action enters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StateOf(int action) => action;

    /// <summary>The production by which a reduce action reduces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ProductionOf(int action) => ReduceByFirstProduction - action;
}

/// <summary>
/// A set of terminals, stored as bits: terminal <c>t</c> is bit <c>t % 32</c> of element <c>t / 32</c>. An LR table
/// has one set for each state, which holds the lookaheads of the state's default reduction. The sets are stored one
/// after another in <c>Sets</c>, and <c>DefaultSets[state]</c> is the index at which the state's set starts.
/// </summary>
internal static class TerminalSetCode
{
    private const int BitsPerElement = 32;
    private const int ElementShift = 5;

    /// <summary>The number of array elements in one set.</summary>
    public static int LengthFor(int terminalCount) => (terminalCount + BitsPerElement - 1) / BitsPerElement;

    // C# takes a shift count modulo 32, so shifting by the terminal selects its bit.
    public static void Add(int[] set, int terminal) => set[terminal >> ElementShift] |= 1 << terminal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(int[] sets, int setStart, int terminal) =>
        ((sets[setStart + (terminal >> ElementShift)] >> terminal) & 1) != 0;
}

/// <summary>
/// The kernel items with which repair can complete each LR state. An item takes two elements of <c>Kernels</c>: its
/// production, then the position of its dot. The items of state <c>s</c> run from <c>KernelStarts[s]</c> up to
/// <c>KernelStarts[s + 1]</c>.
/// </summary>
internal static class KernelCode
{
    public const int ItemLength = 2;

    public static void Append(List<int> kernels, KernelItem item)
    {
        kernels.Add(item.Production);
        kernels.Add(item.Dot);
    }

    public static KernelItem ItemAt(int[] kernels, int index) => new(kernels[index], kernels[index + 1]);
}

/// <summary>
/// A cell of the LL prediction table, which has a row for each nonterminal (see <see cref="SymbolCode.RowOf"/>) and a
/// column for each terminal. A cell of 0 or more is the production to expand.
/// </summary>
internal static class PredictionCode
{
    public const int Error = -1;
}

/// <summary>
/// Says where a level of nesting opens. An LR table has one mark for each state. An LL table has one for each symbol
/// in the bodies of its productions. A level opens when a marked symbol has been read, and closes at the end of the
/// alternative, or of the list item, that holds the symbol.
/// </summary>
[Flags]
internal enum LevelMark
{
    None = 0,

    /// <summary>LR: entering the state opens a level. LL: reading the symbol opens a level.</summary>
    Opens = 1,

    /// <summary>
    /// LL: the nonterminal comes after an item of a list, so the levels of that item close. If it also has
    /// <see cref="Opens"/>, its level opens before it is read.
    /// </summary>
    AfterItem = 2,

    /// <summary>LL: the nonterminal reads the next item of the same list.</summary>
    NextItem = 4,
}

/// <summary>
/// The lexer's DFA. Code points are grouped into classes. <c>Moves</c> has a row for each state and a column for each
/// class, and <c>Accepts</c> has the lexer rule that each state accepts. A lexer rule is one pattern, with what to do
/// when it matches.
/// </summary>
internal static class DfaCode
{
    /// <summary>In <c>Moves</c>: the DFA has no transition.</summary>
    public const int NoState = -1;

    /// <summary>In <c>Accepts</c>: the state does not accept. As the result of a match: no rule matches.</summary>
    public const int NoRule = -1;
}

/// <summary>What the match of a lexer rule becomes. A value of 0 or more is the terminal of a token.</summary>
internal static class LexerOutputCode
{
    /// <summary>The match is skipped text, such as white space or a comment.</summary>
    public const int Skip = -1;

    /// <summary>The match is the first part of the next token, and the lexer reads on.</summary>
    public const int More = -2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTerminal(int output) => output >= 0;
}

/// <summary>
/// The kind of a token that the parser does not see. The first <c>%skip</c> name has <see cref="First"/>, the next name
/// has one less, and so on. No terminal is negative, so these kinds fit in the enum of tokens.
/// </summary>
internal static class TriviaCode
{
    /// <summary>Text that matches neither a token nor a <c>%skip</c> line.</summary>
    public const int Unknown = SymbolCode.NoToken;

    public const int First = -2;
}

/// <summary>How a lexer rule changes the stack of modes. A value of 0 or more is the mode to push.</summary>
internal static class ModeCode
{
    /// <summary>The mode in which a lexer starts.</summary>
    public const int DefaultMode = 0;

    /// <summary>The mode does not change.</summary>
    public const int Stay = -1;

    /// <summary>The lexer returns to the previous mode.</summary>
    public const int Pop = -2;

    /// <summary>Given to <c>LexerModes.Push</c> instead of an offset if the match is not skipped text.</summary>
    public const int NotSkipped = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPush(int change) => change >= 0;
}

/// <summary>The closer of a token that has <c>%until</c>.</summary>
internal static class CloserCode
{
    /// <summary>Used as the closer's lead if the closing text repeats no part of the opening.</summary>
    public const int NoRepeatedPart = -1;

    /// <summary>Returned instead of the token's end if the input does not have the closing text.</summary>
    public const int NeverClosed = -1;
}

/// <summary>
/// A child pattern is an NFA over the symbols of an alternative's children, stored as three arrays by state. A state
/// either reads <c>symbols[state]</c> and goes to <c>next[state]</c>, or is a <see cref="Fork"/>.
/// </summary>
internal static class ChildPatternCode
{
    public const int StartState = 0;

    /// <summary>Used instead of a state: the alternative has ended.</summary>
    public const int End = -1;

    /// <summary>
    /// Used instead of a symbol: the state reads nothing. It goes to <c>next[state]</c> if that leads to a match, and
    /// to <c>otherwise[state]</c> if not.
    /// </summary>
    public const int Fork = -1;

    /// <summary>Returned to generated code instead of a child's position if no child has the label.</summary>
    public const int NoChild = -1;
}
