using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>The result of the CYK parser on one input: its table, and one tree.</summary>
/// <param name="Errors">Empty if the input is accepted.</param>
/// <param name="Grammar">The grammar in Chomsky normal form that the table and the tree refer to.</param>
/// <param name="Table">The table as text, with a row for each length of span, and one for the headers.</param>
/// <param name="Cells">The nonterminals that derive each span, by its length (from 1) and then by its start.</param>
/// <param name="Tree">Null if the input is rejected.</param>
public sealed record CykRun(
    ImmutableArray<InputError> Errors,
    Grammar Grammar,
    IEnumerable<string[]> Table,
    IEnumerable<IEnumerable<IEnumerable<Symbol>>> Cells,
    ParseTree? Tree
);
