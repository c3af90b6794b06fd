using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>
/// A grammar's numbered productions, its parse table, and the DFA of its lexer if the author wrote one.
/// </summary>
public sealed class TablesReport(ParserModel model) : Report
{
    private readonly MethodTables _tables = MethodTables.Of(model);

    /// <summary>Whether the notation has patterns for its tokens.</summary>
    internal bool HasLexer => model.Definition.Dialect is Dialect.Pg or Dialect.Gold;

    private Grammar Grammar => model.Grammar;

    /// <summary>The picture of the parser's automaton alone; null if the method has none.</summary>
    public FigureReport? AutomatonReport(Limits limits) =>
        _tables.Picture() is { } picture ? new FigureReport(picture, limits) : null;

    internal override Figure? Picture() => _tables.Picture();

    internal override IEnumerable<Block> Blocks() =>
        Productions().Concat(_tables.Blocks()).Concat(HasLexer ? new LexerTables(model.Lexer).Blocks() : []);

    internal IEnumerable<Block> Productions()
    {
        yield return new Block.Heading("Productions");
        yield return new Block.Listing(ProductionLines());
        if (Grammar.Symbols.Any(symbol => symbol.IsHelper))
        {
            yield return new Block.Paragraph("A name in ‹ › stands for a list, an option or a group in the grammar.");
        }
    }

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("method", model.Method.Keyword);
        json.Objects("rules", Grammar.AllProductions, production =>
        {
            json.Strings("lhs", [Grammar[production.Head].Name]);
            json.Strings("rhs", production.Body.Select(symbol => Grammar[symbol].Name));
        });
        _tables.WriteJson(json);
        if (HasLexer)
        {
            new LexerTables(model.Lexer).WriteJson(json);
        }

        json.WriteEndObject();
    }

    private IEnumerable<string> ProductionLines()
    {
        HashSet<Production> useful = [.. Grammar.Productions];
        int width = $"{Grammar.AllProductions.Length}".Length;
        foreach (Production production in Grammar.AllProductions)
        {
            string number = $"{production.Number}".PadLeft(width);
            string remark = useful.Contains(production) ? "" : "  (useless, so left out)";
            yield return $"{number}  {Grammar.Spell(production)}{remark}";
        }
    }
}
