namespace Parsergen.GrammarDsl.Jflap;

/// <summary>
/// Chooses the positions of the states in a JFLAP file. There is one column for each distance from the initial state,
/// and the unreachable states fill further columns.
/// </summary>
internal static class JflapLayout
{
    private const int LeftMargin = 80;
    private const int TopMargin = 100;
    private const int ColumnWidth = 160;
    private const int RowHeight = 140;
    private const int UnreachableStatesPerColumn = 4;

    /// <summary>
    /// The columns are moved down by these amounts in turn, so that a long edge misses the states between.
    /// </summary>
    private static readonly int[] ColumnDrops = [0, 70, 30, 70];

    /// <summary>Returns the position of each state.</summary>
    public static Position[] Arrange(int stateCount, int initial, ILookup<int, int> successors)
    {
        var positions = new Position[stateCount];
        foreach ((int column, int[] states) in FindColumns(stateCount, initial, successors).Index())
        {
            int x = LeftMargin + (ColumnWidth * column);
            int top = TopMargin + ColumnDrops[column % ColumnDrops.Length];
            foreach ((int row, int state) in states.Index())
            {
                positions[state] = new Position(x, top + (RowHeight * row));
            }
        }

        return positions;
    }

    private static List<int[]> FindColumns(int stateCount, int initial, ILookup<int, int> successors)
    {
        List<int[]> columns = [];
        HashSet<int> reached = [initial];
        int[] column = [initial];
        while (column.Length > 0)
        {
            columns.Add(column);
            column =
            [
                .. column.SelectMany(state => successors[state]).Distinct().Where(state => !reached.Contains(state)),
            ];
            reached.UnionWith(column);
        }

        IEnumerable<int> unreachable = Enumerable.Range(0, stateCount).Except(reached);
        columns.AddRange(unreachable.Chunk(UnreachableStatesPerColumn));
        return columns;
    }

    /// <summary>The centre of a state, in pixels from the top left corner.</summary>
    internal readonly record struct Position(int X, int Y);
}
