using Parsergen.Generators;
using Parsergen.Generators.CSharp.Descent;
using Scriban.Syntax;

namespace Parsergen.Tests.Generators;

public class TemplateTests
{
    [Fact]
    public void A_template_switches_on_the_members_of_an_enum() =>
        RenderStatement(StatementKind.Break, typeof(StatementKind)).ShouldContain("break;");

    [Fact]
    public void A_value_that_has_no_case_throws() =>
        Should
            .Throw<ScriptRuntimeException>(() => RenderStatement((StatementKind)(-1), typeof(StatementKind)))
            .Message.ShouldContain("unhandled_case");

    [Fact]
    public void A_case_that_is_no_member_of_the_enum_throws() =>
        Should
            .Throw<ScriptRuntimeException>(() => RenderStatement(StatementKind.Break, typeof(Misspelt.StatementKind)))
            .Message.ShouldContain("Advance");

    private static string RenderStatement(StatementKind kind, Type enumType)
    {
        var rule = new DescentView.RuleView("ParseS", "S ->", [new Statement("", kind, "")]);
        var code = new { Entries = Array.Empty<DescentView.EntryView>(), Rules = new[] { rule } };
        var parser = new
        {
            Types = new { Stem = "Test" },
            LexerType = "",
            LexerArguments = "",
        };
        return Templates.Render("Descent", new { Parser = parser, Method = new { Code = code } }, enumType);
    }

    private static class Misspelt
    {
        public enum StatementKind
        {
            Advanse,
        }
    }
}
