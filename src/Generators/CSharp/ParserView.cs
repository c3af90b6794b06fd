using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Results;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp;

/// <summary>What the file's header and the parser's public members need.</summary>
internal sealed class ParserView(
    ParserModel model,
    TypeNames types,
    GrammarNames names,
    ValueStores stores,
    LineDirectives directives,
    bool hasDirectLexer
)
{
    private readonly ParserDefinition _definition = model.Definition;

    public TypeNames Types => types;

    public string GrammarFile => CSharpText.Comment(Path.GetFileName(_definition.File.Path));

    public string GrammarTitle => CSharpText.Xml(_definition.Name);

    public string MethodTitle => model.Method.Title;

    public int MaxErrors { get; } = TableParser.DefaultMaxErrors;

    public bool HasActions => !model.Semantics.Values.IsEmpty;

    public bool HasHook => _definition.HookTokens.Any();

    public string LexerType
    {
        get
        {
            if (HasHook)
            {
                return "PgRuntime.HookLexer<TChar>";
            }

            return hasDirectLexer ? "PgLexer<TChar>" : "PgRuntime.TableLexer<TChar>";
        }
    }

    public string LexerArguments => HasHook || hasDirectLexer ? "input, workspace" : "PgLexing.Table, input, workspace";

    public MappedCode[] Usings => [.. _definition.Usings.Select(import => directives.Map(import, "using "))];

    /// <summary>The members of the enum of tokens, apart from the end of the input, which is terminal 0.</summary>
    public TokenView[] Tokens => [.. Enumerable.Range(1, _definition.TerminalCount - 1).Select(DescribeToken)];

    /// <summary>The start rules.</summary>
    public EntryView[] Entries => field ??= DescribeEntries();

    /// <summary>
    /// An element for each set of public methods. The first start rule has <c>Parse</c>, <c>Validate</c> and
    /// <c>Trace</c>. If there are several start rules, each also has methods with its name, such as <c>ParseA</c>.
    /// </summary>
    public EntryView[] PublicEntries
    {
        get
        {
            EntryView plain = Entries[0] with { Suffix = "" };
            return Entries.Length == 1 ? [plain] : [plain, .. Entries];
        }
    }

    /// <summary>The start rules that have <c>ParseEach</c>.</summary>
    public EntryView[] StreamedEntries => [.. Entries.Where(entry => entry.Items is not null)];

    public bool HasTypedItems => Entries.Any(entry => entry.Items?.Result.Store is not null);

    /// <summary>The rules whose values a caller gets: the start rules, and the items of streams.</summary>
    public IEnumerable<ResultView> Results =>
        _definition.Entries.Select(ResultOf).Concat(Entries.Select(entry => entry.Items?.Result).OfType<ResultView>());

    private TokenView DescribeToken(int terminal)
    {
        SymbolInfo token = _definition.Symbols[terminal];
        string? text = token.Literal is null ? null : CSharpText.String(token.Literal);
        return new TokenView(types.Tokens[terminal], terminal, CSharpText.Xml(token.Spelling), text);
    }

    private EntryView[] DescribeEntries()
    {
        var suffixes = new MemberScope();
        List<EntryView> entries = [];
        foreach (Symbol rule in _definition.Entries)
        {
            string ruleName = _definition[rule].Name;
            ResultView result = ResultOf(rule);
            entries.Add(
                new EntryView(
                    Suffix: suffixes.Claim(CSharpText.Pascal(ruleName, "Rule")),
                    result.Name,
                    Rule: CSharpText.Xml(ruleName),
                    result.Type,
                    result.Store,
                    Items: DescribeItems(rule)
                )
            );
        }

        return [.. entries];
    }

    private ResultView ResultOf(Symbol rule)
    {
        var type = LabelType.Of(_definition, rule);
        return new ResultView(names.Of(rule), types.TypeOf(type), stores.NameOf(type));
    }

    private ItemsView? DescribeItems(Symbol start)
    {
        // If the items are nodes that nothing else uses, the node classes are not generated.
        if (
            ItemList.Of(_definition, start) is not { } list
            || !(types.HasTree || _definition.Types.ContainsKey(list.Rule))
        )
        {
            return null;
        }

        return new ItemsView(
            ResultOf(list.Rule),
            CSharpText.Xml(_definition[list.Rule].Name),
            list.Separator is { } separator ? $"(int){names.KindOf(separator.Index)}" : "-1",
            list
        );
    }

    /// <param name="Name">The member of the enum.</param>
    /// <param name="Number">The terminal.</param>
    /// <param name="Spelling">The token as the grammar writes it, as XML.</param>
    /// <param name="Text">The text of a literal, as a C# string. Null for any other token.</param>
    internal sealed record TokenView(string Name, int Number, string Spelling, string? Text);

    /// <summary>A start rule.</summary>
    /// <param name="Suffix">The end of the names of its public methods.</param>
    /// <param name="Name">The name of the constant for its index among the start rules.</param>
    /// <param name="Rule">Its name in the grammar, as XML.</param>
    /// <param name="Type">The type of its result.</param>
    /// <param name="Store">The name of the store that holds its value, or null if its result is a node.</param>
    /// <param name="Items">What its <c>ParseEach</c> gives, or null if it has no such method.</param>
    internal sealed record EntryView(
        string Suffix,
        string Name,
        string Rule,
        string Type,
        string? Store,
        ItemsView? Items
    );
}
