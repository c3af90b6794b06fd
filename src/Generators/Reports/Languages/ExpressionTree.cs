using System.Text.Json;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>An expression's syntax tree.</summary>
internal static class ExpressionTree
{
    public static TreeFigure Of(RegularExpression expression) =>
        new([.. Nodes(expression, 0)]) { Title = "The expression's tree" };

    public static void WriteJson(Utf8JsonWriter json, RegularExpression expression)
    {
        if (expression.Operands.IsEmpty)
        {
            json.WriteStringValue(LabelOf(expression));
            return;
        }

        json.WriteStartArray();
        json.WriteStringValue(LabelOf(expression));
        foreach (RegularExpression operand in expression.Operands)
        {
            WriteJson(json, operand);
        }

        json.WriteEndArray();
    }

    private static string LabelOf(RegularExpression expression) =>
        expression switch
        {
            { Operands: [] } => expression.Spell(),
            RegularExpression.Union => "+",
            RegularExpression.Product => "·",
            _ => "*",
        };

    private static IEnumerable<(int, string)> Nodes(RegularExpression expression, int depth) =>
        expression.Operands.SelectMany(operand => Nodes(operand, depth + 1)).Prepend((depth, LabelOf(expression)));
}
