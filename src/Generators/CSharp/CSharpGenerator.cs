using Parsergen.Analysis.Compiler.Methods;

namespace Parsergen.Generators.CSharp;

/// <summary>Writes a parser as one C# file.</summary>
public static class CSharpGenerator
{
    /// <summary>
    /// The JIT stops optimising a method at 2,000 basic blocks. The views count their branches, and the compiler adds
    /// some of its own.
    /// </summary>
    private const int MostBranches = 1200;

    public static string FileName(ParserModel model) => $"{TypeNames.StemOf(model.Definition)}Parser.g.cs";

    public static string Generate(ParserModel model, GeneratorOptions options)
    {
        var types = new TypeNames(model, options);
        var lines = new LineDirectives(options.GrammarPath);
        LexerView? lexer = Choose(
            model.Definition.HookTokens.Any() ? Layout.Packed : options.Layout,
            model.Lexer.Dfa.StateCount,
            () => new LexerView(model, types),
            view => view.Branches
        );
        LrView? states = model is LrModel lr
            ? Choose(options.Layout, lr.Table.Reachable.Count, () => new LrView(lr, types), view => view.Branches)
            : null;
        var parser = new ParserView(model, types, lines, hasDirectLexer: lexer is not null);

        string?[] parts =
        [
            Templates.Render("Header", parser),
            Templates.Render("Parser", parser),
            model is LlModel ll
                ? Templates.Render("Descent", new DescentView(ll, parser, types))
                : Templates.Render("Lr", new { Parser = parser, Direct = states }),
            lexer is null ? null : Templates.Render("Lexer", lexer),
            parser.HasActions ? Templates.Render("Actions", new ActionsView(model, types, lines)) : null,
            Templates.Render("Tables", new TablesView(model, types)),
            types.HasTree ? Templates.Render("Tree", new TreeView(model, types)) : null,
        ];
        return string.Join('\n', parts.OfType<string>());
    }

    private static TView? Choose<TView>(Layout layout, int states, Func<TView> build, Func<TView, int> branches)
        where TView : class =>
        layout switch
        {
            Layout.Direct => build(),
            Layout.Auto when states <= MostBranches && build() is var view && branches(view) <= MostBranches => view,
            _ => null,
        };
}
