using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp.Lexing;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Results;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp;

/// <summary>
/// Writes a parser as one C# file. Each part of the file has a view, which works out what to write, and a template,
/// which holds the shape of the code.
/// </summary>
internal static class CSharpGenerator
{
    public static string FileName(ParserModel model) => $"{TypeNames.StemOf(model.Definition)}Parser.g.cs";

    public static string Generate(ParserModel model, GeneratorOptions options)
    {
        var types = new TypeNames(model, options.Namespace, isPublic: options.Visibility == Visibility.Public);
        var names = new GrammarNames(model.Definition, types.Tokens);
        var stores = new ValueStores(model);
        var directives = new LineDirectives(options.GrammarPath);
        LexerView? lexer = DirectLexer(model, names, options.Layout);
        MethodView method = model.Accept(new MethodViewBuilder(names, options.Layout));
        var parser = new ParserView(model, types, names, stores, directives, hasDirectLexer: lexer is not null);
        var parserAndMethod = new { Parser = parser, Method = method };

        List<string> parts =
        [
            Templates.Render("Header", parser),
            Templates.Render("Parser", parserAndMethod),
            Templates.Render(method.Template, parserAndMethod, method.Enums),
        ];
        if (lexer is not null)
        {
            parts.Add(Templates.Render("Lexer", new { Types = types, Lexer = lexer }));
        }

        if (parser.HasActions)
        {
            var actions = new ActionsView(model, types, names, stores, directives, parser.Results);
            parts.Add(Templates.Render("Actions", actions, LabelView.Enums));
        }

        var tables = new TablesView(model, types, names, stores, method);
        parts.Add(
            Templates.Render("Services", new { Parser = parser, Trivia = TriviaView.AllOf(tables.Lexer, types) })
        );
        parts.Add(Templates.Render("Tables", tables, typeof(ParseTableKind)));
        if (types.HasTree)
        {
            parts.Add(Templates.Render("Tree", new TreeView(model, types, names), LabelView.Enums));
        }

        return string.Join('\n', parts);
    }

    /// <summary>Returns the lexer as code, or null if the runtime is to interpret the lexer's table.</summary>
    private static LexerView? DirectLexer(ParserModel model, GrammarNames names, Layout layout)
    {
        // Only the runtime's lexer can call a hook.
        if (model.Definition.HookTokens.Any())
        {
            return null;
        }

        var keywords = KeywordPlan.For(model.Lexer);
        if (!DirectLayout.Allows(layout, keywords.KeptStates.Count()))
        {
            return null;
        }

        var plan = new LexerPlan(model.Lexer, keywords);
        return DirectLayout.Allows(layout, plan.BranchCount) ? new LexerView(model.Lexer, plan, names) : null;
    }
}
