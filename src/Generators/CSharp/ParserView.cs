using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>What the file's header and the parser's public members need.</summary>
internal sealed class ParserView(ParserModel model, TypeNames types, LineDirectives lines, bool hasDirectLexer)
{
    private readonly ParserDefinition _definition = model.Definition;

    public TypeNames Types => types;

    public string Source => CSharpText.Comment(Path.GetFileName(_definition.File.Path));

    public string Title => CSharpText.Xml(_definition.Name);

    public string Method => model.Method.Title;

    public int MaxErrors { get; } = TableParser.DefaultMaxErrors;

    public bool IsRecursive => model is LlModel;

    public bool HasActions => !model.Semantics.Values.IsEmpty;

    public bool HasHook => _definition.HookTokens.Any();

    public string LexerType =>
        HasHook ? "PgRuntime.HookLexer<TChar>"
        : hasDirectLexer ? "PgLexer<TChar>"
        : "PgRuntime.TableLexer<TChar>";

    public string LexerArguments => HasHook || hasDirectLexer ? "input, workspace" : "PgLexing.Table, input, workspace";

    public MappedCode[] Usings => [.. _definition.Usings.Select(import => lines.Map(import, "using "))];

    public TokenView[] Tokens =>
        [
            .. _definition
                .Symbols.Take(_definition.TerminalCount)
                .Index()
                .Skip(1)
                .Select(token => new TokenView(
                    types.Tokens[token.Index],
                    token.Index,
                    CSharpText.Xml(token.Item.Spelling)
                )),
        ];

    /// <summary>
    /// The first start rule has the plain method names. Where there are several, each has its own too.
    /// </summary>
    public EntryView[] Entries
    {
        get
        {
            var suffixes = new MemberScope();
            EntryView[] named =
            [
                .. _definition.Entries.Select(
                    (rule, number) =>
                        Entry(rule, number, suffixes.Claim(CSharpText.Pascal(_definition[rule].Name, "Rule")))
                ),
            ];
            return [named[0] with { Suffix = "" }, .. named.Length > 1 ? named : []];
        }
    }

    private EntryView Entry(Symbol rule, int number, string suffix)
    {
        var result = LabelType.Of(_definition, rule);
        int? store = result is LabelType.Value value ? ActionsView.StoresOf(model).IndexOf(value.Type) : null;
        return new EntryView(suffix, number, CSharpText.Xml(_definition[rule].Name), types.TypeOf(result), store);
    }

    internal sealed record TokenView(string Name, int Number, string Spelling);

    internal sealed record EntryView(string Suffix, int Number, string Rule, string Type, int? Store);
}
