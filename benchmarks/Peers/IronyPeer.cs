using Irony.Parsing;

namespace Parsergen.Benchmarks.Peers;

internal sealed class IronyPeer : Grammar
{
    private IronyPeer()
    {
        var text = new StringLiteral("text", "\"", StringOptions.AllowsAllEscapes);
        var number = new NumberLiteral("number", NumberOptions.AllowSign)
        {
            DefaultIntTypes = [TypeCode.Int64, NumberLiteral.TypeCodeBigInt],
        };
        var value = new NonTerminal("value");
        var values = new NonTerminal("values");
        var member = new NonTerminal("member");
        var members = new NonTerminal("members");
        value.Rule = ("{" + members + "}") | ("[" + values + "]") | text | number | "true" | "false" | "null";
        values.Rule = MakeStarRule(values, ToTerm(","), value);
        members.Rule = MakeStarRule(members, ToTerm(","), member);
        member.Rule = text + ":" + value;
        MarkPunctuation("{", "}", "[", "]", ",", ":");
        Root = value;
    }

    private static LanguageData Language => field ??= new LanguageData(new IronyPeer());

    public static ParseTreeNode Json(string text) => new Parser(Language).Parse(text).Root;

    public static int CountValues(ParseTreeNode node) =>
        (node.Term.Name == "value" ? 1 : 0) + node.ChildNodes.Sum(CountValues);
}
