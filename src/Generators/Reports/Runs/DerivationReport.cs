using System.Text.Json;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>A derivation in a grammar of type 0 or 1.</summary>
/// <param name="input">The input.</param>
/// <param name="grammar">The grammar.</param>
/// <param name="forms">The sentential forms. There are none if the input is rejected, and null means undecided.</param>
/// <param name="errors">Why the input is rejected; empty if it is not.</param>
public sealed class DerivationReport(
    Location input,
    PhraseGrammar grammar,
    ImmutableArray<DerivedForm>? forms,
    ImmutableArray<InputError> errors
) : RunReport(input, errors)
{
    public override bool? Accepted => forms is null ? null : Errors.IsEmpty;

    /// <summary>Searches for a derivation of an input.</summary>
    public static DerivationReport Of(Location input, PhraseGrammar grammar, Limits limits)
    {
        Sentence sentence = new Tokenizer(grammar.Symbols.Take(grammar.TerminalCount), grammar.Input).Read(input);
        if (sentence.Unknown is { } unknownWord)
        {
            return new DerivationReport(input, grammar, forms: [], [unknownWord]);
        }

        ImmutableArray<DerivedForm>? forms = new RewriteSearch(grammar, limits).Derive(sentence.Terminals);
        ImmutableArray<InputError> errors = forms is []
            ? [new InputError(input, "the grammar does not derive this word", [])]
            : [];
        return new DerivationReport(input, grammar, forms, errors);
    }

    private protected override IEnumerable<Block> Details() =>
        forms is [_, ..] derivation ? [new Block.Table(["Derivation", "By"], [.. derivation.Select(RowOf)])] : [];

    private protected override void WriteResult(Utf8JsonWriter json) =>
        json.Objects("derivation", forms ?? [], form => WriteForm(json, form));

    private void WriteForm(Utf8JsonWriter json, DerivedForm form)
    {
        json.Strings("form", form.Symbols.Select(symbol => grammar[symbol].Name));
        json.Number("rule", form.Rule);
        json.Number("position", form.Rule is null ? null : form.Position);
    }

    private Cell[] RowOf(DerivedForm form)
    {
        string symbols = grammar.Spell(form.Symbols);
        return form.Rule is { } number
            ? [$"⇒ {symbols}", $"{number}: {grammar.Spell(grammar.Productions[number - 1])}"]
            : [$"  {symbols}", ""];
    }
}
