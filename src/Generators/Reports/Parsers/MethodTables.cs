using System.Text.Json;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>Shows the tables of a parser. Each family of parsing methods has a subclass.</summary>
internal abstract class MethodTables
{
    /// <summary>A matrix with more columns than this is shown as a list of its cells.</summary>
    protected const int MaxMatrixColumns = 60;

    /// <summary>Whether a page, which can scroll, has room for every cell of the matrix.</summary>
    public abstract bool MatrixFitsPage { get; }

    public static MethodTables Of(ParserModel model) => model.Accept(new Factory());

    /// <summary>Everything that the <c>tables</c> command prints for the method.</summary>
    public abstract IEnumerable<Block> Blocks();

    /// <summary>The table alone, for a page, which shows the states in a view of their own.</summary>
    public virtual IEnumerable<Block> PageBlocks() => Blocks();

    /// <summary>The table with a column for each symbol. Its cells have the keys that a stepper highlights.</summary>
    public abstract Block.Table Matrix();

    /// <summary>Writes the method's properties into an open JSON object.</summary>
    public abstract void WriteJson(Utf8JsonWriter json);

    /// <summary>The picture of the automaton; null if the method has none.</summary>
    public virtual Figure? Picture() => null;

    /// <summary>The states of the automaton, in order; none if the method has no automaton.</summary>
    public virtual IEnumerable<StateDescription> States() => [];

    private sealed class Factory : IParserModelVisitor<MethodTables>
    {
        public MethodTables Visit(LlModel model) => new LlTables(model.Table);

        public MethodTables Visit(LrModel model) => new LrTables(model.Table);
    }
}

/// <summary>One state of a parser's automaton, as a page shows it.</summary>
/// <param name="Lines">The state's items, and then its reductions and its conflicts.</param>
/// <param name="AccessingSymbol">The symbol on the transitions into the state; empty for a start state.</param>
/// <param name="Successors">The numbers of the states that its transitions lead to.</param>
internal sealed record StateDescription(IEnumerable<string> Lines, string AccessingSymbol, int[] Successors);
