using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>The table of the keywords that the lexer first reads as one kind of name.</summary>
/// <param name="Rule">The name of the constant and the label of the rule of names.</param>
/// <param name="Kind">The token of a name.</param>
/// <param name="IgnoresCase">Whether a keyword may be written in any case.</param>
/// <param name="Texts">The keywords as C# strings, wrapped into lines.</param>
/// <param name="Terminals">Their terminals, wrapped into lines.</param>
internal sealed record KeywordTableView(
    string Rule,
    string Kind,
    bool IgnoresCase,
    List<string> Texts,
    List<string> Terminals
)
{
    public static KeywordTableView Of(
        KeywordPlan plan,
        int nameRule,
        string ruleName,
        LexerDefinition lexer,
        GrammarNames names
    )
    {
        string KindOf(int rule) => names.KindOf(lexer.Rules[rule].Terminal!.Value.Index);

        KeywordPlan.Keyword[] keywords = plan.Tables[nameRule];
        return new KeywordTableView(
            ruleName,
            KindOf(nameRule),
            plan.IgnoresCase,
            Texts: CSharpText.Wrap(keywords.Select(keyword => CSharpText.String(keyword.Text))),
            Terminals: CSharpText.Wrap(keywords.Select(keyword => $"(int){KindOf(keyword.Rule)}"))
        );
    }
}
