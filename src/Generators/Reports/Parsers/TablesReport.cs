using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>
/// A grammar's numbered productions, its parse table, and the DFA of its lexer if the author wrote one.
/// </summary>
public sealed class TablesReport(ParserModel model) : Report
{
    /// <summary>A matrix with more columns than this is shown as a list of its cells.</summary>
    internal const int WidestMatrix = 60;

    private Grammar Grammar => model.Grammar;

    internal bool HasLexer => model.Definition.Dialect is Dialect.Pg or Dialect.Gold;

    internal override Figure? Picture() => model is LrModel lr ? Graphs.Of(lr.Table) : null;

    internal override IEnumerable<Block> Blocks() =>
        Productions()
            .Concat(
                model is LrModel lr ? new LrTables(lr.Table).Blocks() : new LlTables(((LlModel)model).Table).Blocks()
            )
            .Concat(HasLexer ? new LexerTables(model.Lexer).Blocks() : []);

    internal IEnumerable<Block> Productions()
    {
        HashSet<Production> used = [.. Grammar.Productions];
        int width = $"{Grammar.AllProductions.Length}".Length;
        return
        [
            new Block.Heading("Productions"),
            new Block.Listing(
                Grammar.AllProductions.Select(production =>
                    $"{$"{production.Number}".PadLeft(width)}  "
                    + $"{Grammar.Spell(production)}{(used.Contains(production) ? "" : "  (useless, so left out)")}"
                )
            ),
            .. Grammar.Symbols.Any(symbol => symbol.IsHelper)
                ? new Block[]
                {
                    new Block.Paragraph("A name in ‹ › stands for a list, an option or a group in the grammar."),
                }
                : [],
        ];
    }

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            json.WriteString("method", model.Method.Keyword);
            json.Objects("rules", Grammar.AllProductions, production =>
            {
                json.Strings("lhs", [Grammar[production.Head].Name]);
                json.Strings("rhs", production.Body.Select(symbol => Grammar[symbol].Name));
            });
            if (model is LrModel lr)
            {
                new LrTables(lr.Table).WriteJson(json);
            }
            else
            {
                new LlTables(((LlModel)model).Table).WriteJson(json);
            }

            if (HasLexer)
            {
                new LexerTables(model.Lexer).WriteJson(json);
            }
        });
}
