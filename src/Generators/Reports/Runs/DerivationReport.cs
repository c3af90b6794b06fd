using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>A derivation in a grammar of type 0 or 1.</summary>
/// <param name="input">The input.</param>
/// <param name="grammar">The grammar.</param>
/// <param name="forms">None if the input is rejected; null if the search could not tell.</param>
/// <param name="unknown">The error of a word that is no terminal.</param>
public sealed class DerivationReport(
    Location input,
    PhraseGrammar grammar,
    ImmutableArray<DerivedForm>? forms,
    InputError? unknown
) : RunReport(input, forms is [] ? [unknown ?? new InputError(input, "the grammar does not derive this word", [])] : [])
{
    public override bool? Accepted => !forms?.IsEmpty;

    public static DerivationReport Of(Location input, PhraseGrammar grammar, Limits limits)
    {
        Sentence sentence = new Tokenizer(grammar.Symbols.Take(grammar.TerminalCount), grammar.Input).Read(input);
        return new DerivationReport(
            input,
            grammar,
            sentence.Unknown is null ? new RewriteSearch(grammar, limits).Derive(sentence.Terminals) : [],
            sentence.Unknown
        );
    }

    private protected override IEnumerable<Block> Details() =>
        forms is not [_, ..] found
            ? []
            :
            [
                new Block.Table(
                    ["Derivation", "By"],
                    [
                        .. found.Select(form =>
                            new Cell[]
                            {
                                (form.Rule is null ? "  " : "⇒ ") + grammar.Spell(form.Symbols),
                                form.Rule is { } rule ? $"{rule}: {grammar.Spell(grammar.Productions[rule - 1])}" : "",
                            }
                        ),
                    ]
                ),
            ];

    private protected override void WriteResult(Utf8JsonWriter json) => json.Objects("derivation", forms ?? [], form =>
        {
            json.Strings("form", form.Symbols.Select(symbol => grammar[symbol].Name));
            json.Number("rule", form.Rule);
            json.Number("position", form.Rule is null ? null : form.Position);
        });
}
