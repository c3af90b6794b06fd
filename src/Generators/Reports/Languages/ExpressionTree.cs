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

    public static void WriteJson(Utf8JsonWriter json, RegularExpression part)
    {
        if (part.Operands.IsEmpty)
        {
            json.WriteStringValue(LabelOf(part));
            return;
        }
        json.WriteStartArray();
        json.WriteStringValue(LabelOf(part));
        foreach (RegularExpression operand in part.Operands)
        {
            WriteJson(json, operand);
        }
        json.WriteEndArray();
    }

    private static string LabelOf(RegularExpression part) =>
        part switch
        {
            { Operands: [] } => part.Spell(),
            RegularExpression.Union => "+",
            RegularExpression.Product => "·",
            _ => "*",
        };

    private static IEnumerable<(int, string)> Nodes(RegularExpression part, int depth) =>
        part.Operands.SelectMany(operand => Nodes(operand, depth + 1)).Prepend((depth, LabelOf(part)));
}
