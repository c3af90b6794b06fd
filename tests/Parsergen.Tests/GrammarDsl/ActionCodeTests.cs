using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg;
using Parsergen.GrammarDsl.Yacc;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>Any C# that Roslyn parses is an action, in .pg files and in GPPG's.</summary>
public class ActionCodeTests
{
    /// <summary>
    /// Text for strings and comments, made of pieces that could confuse the search for the closing brace.
    /// </summary>
    private static readonly Gen<string> Noise = Gen.OneOf([
            " ",
            "\n",
            .. """a ; : // /* */ ' " "" \ \\ \" { } {{ }} ( ] # #if $ @ $1 %} %> <% return 😀""".Split(' '),
        ])
        .Array[0, 3]
        .Select(string.Concat);

    private static readonly Gen<string> Condition = Gen.OneOf(
        "true",
        "false",
        "DEBUG",
        "!DEBUG",
        "A || (true && !B) // }",
        "A == false",
        "true != A && false"
    );

    [Fact]
    public void An_expression_is_taken_whole()
    {
        string[] valid = [.. Expression(3).Draw(2500).Where(code => IsValid($"_ =\n{code}\n;"))];

        valid.Count(code => code.Contains("$\"\"\"", StringComparison.Ordinal)).ShouldBeGreaterThan(40);
        Array.ForEach(valid, code => ShouldBeAnAction(code, isExpression: true));
    }

    [Fact]
    public void Statements_are_taken_whole()
    {
        string[] valid = [.. Statements().Draw(1500).Where(IsValid)];

        valid.Length.ShouldBeGreaterThan(300);
        Array.ForEach(valid, code => ShouldBeAnAction(code, isExpression: false));
    }

    [Fact]
    public void The_generated_parser_runs_each_action_as_written()
    {
        (string Code, string Value)[] actions =
        [
            ("""$"{1:0//}" """, "1//"),
            ("""$"{1:0'/*'}{(true ? "}" : "")}" """, "1/*}"),
            ("@\"a  \n\n\n\t}\r\n \"", "a  \n\n\n\t}\r\n "),
            (""""$$"""{{{$"""{1:0//}"""}}}""" """", "{1//}"),
            ("\"\"\"\"\"\"\n  \"\"\"\"\" }\n  \"\"\"\"\"\"", "\"\"\"\"\" }"),
            ("#if NEVER\n it's {\n#else\n\"b\"\n#endif", "b"),
            ("\n#region it's {\nreturn \"r\";\n#endregion\n", "r"),
            ("\n#region r\nreturn \"r\";\n#endregion", "r"),
            ("unchecked { return \"u\"; }", "u"),
            ("string F() { return \"f\"; } { return F(); }", "f"),
        ];
        string alternatives = string.Join("\n| ", actions.Select((action, index) => $"'{index}' {{ {action.Code} }}"));
        string values = string.Join(", ", actions.Select((_, index) => $"new TestParser().Parse(\"{index}\").Value"));

        CSharpCompiler
            .Evaluate($"S<string> -> {alternatives} ;", $"new[] {{ {values} }}")
            .ShouldBe(actions.Select(action => action.Value).ToArray());
    }

    [Theory]
    [InlineData("List</* <of> */ int> // a list\n", "List< int>")]
    [InlineData("(int a,\u00A0global::N.@class? b)[,]", "(int a, global::N.@class? b)[,]")]
    [InlineData("delegate* unmanaged[Cdecl]<int*, void>[]", "delegate* unmanaged[Cdecl]<int*, void>[]")]
    [InlineData(@"Caf\u00E9‿Ⅷ", @"Caf\u00E9‿Ⅷ")]
    public void Any_type_is_a_rule_s_type(string type, string text)
    {
        SyntaxFactory.ParseTypeName(type).GetDiagnostics().ShouldBeEmpty();
        Load.Model($"S<{type}> -> 'a' {{ default }} ;").Definition.Types.Values.Single().Text.ShouldBe(text);
    }

    [Theory]
    [InlineData("""$"{a ? "x" : "y"}" """)]
    [InlineData("a /* b")]
    [InlineData("'a + \"\"\" b")]
    [InlineData("\n#if DEBUG\nreturn 1;\n#endif\n")]
    public void Other_mistakes_are_left_to_the_compiler(string code) =>
        Load.Diagnostics($"S<int> -> 'a' {{ {code} }}\n;").ShouldBeEmpty();

    [Theory]
    [InlineData("{ $\"{1:0}\" ", "PG1001 {")]
    [InlineData("{ /* return */ f(\"return\"); }", "PG1304 { /* return */ f(\"return\"); }")]
    [InlineData("{\n#region $1\n#endregion\n}", "PG1304 {\n#region $1\n#endregion\n}")]
    public void A_mistake_has_its_location(string action, string diagnostic) =>
        Load.Diagnostics($"S<int> -> 'a' {action} ;").ShouldBe([diagnostic]);

    private static bool IsValid(string statements)
    {
        SyntaxNode block = SyntaxFactory.ParseStatement($"{{\n{statements}\n}}");
        return !block.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);
    }

    private static void ShouldBeAnAction(string code, bool isExpression)
    {
        var diagnostics = new DiagnosticBag();
        var file = new SourceFile("g.pg", $"S<int> -> 'a' {{\n{code}\n}} | 'b' {{ 0 }} ;");
        ActionCode? action = PgReader.Read(file, diagnostics)?.Alternatives[0].Action;

        action.ShouldNotBeNull(code);
        action.Location.Text.ShouldBe($"\n{code}\n");
        action.IsExpression.ShouldBe(isExpression, code);

        var gppg = new SourceFile("g.y", $"%namespace N\n%%\ns: 'a' {{\n{code}\n}} | 'b' {{ }} ;");
        (YaccReader.Read(gppg, diagnostics)?.Alternatives.Length).ShouldBe(2, code);
    }

    /// <summary>Generates C# expressions, some of them invalid. In each form, <c>_</c> marks the inner one.</summary>
    private static Gen<string> Expression(int depth)
    {
        Gen<string> literal = Gen.OneOf(
            Gen.OneOf("@if", "'{'", @"'\''", "'\"'", "\"}\"u8", "x"),
            Gen.Select(Gen.OneOf("\"", "@\""), Noise, (open, text) => $"{open}{text}\""),
            Gen.Select(Gen.Int[3, 7], Noise, (count, text) => Raw(count, $"-{text}-"))
        );
        if (depth == 0)
        {
            return literal;
        }

        Gen<string> inner = Expression(depth - 1);
        Gen<string> hole = Gen.Select(
            inner,
            Gen.OneOf(Gen.OneOf("", ",5"), Noise.Select(format => $":0{format}")),
            (value, format) => $" {value}{format}"
        );
        return Gen.OneOf(
            literal,
            Gen.Select(Gen.OneOf("$", "$@", "@$"), Noise, hole, (open, text, code) => $"{open}\"{text}{{{code}}}\""),
            Gen.Select(Gen.Int[1, 3], Gen.Int[3, 4], Noise, hole, (dollars, quotes, text, code) =>
                new string('$', dollars)
                + Raw(quotes, $"-{text}{new string('{', dollars)}{code}{new string('}', dollars)}")
            ),
            Gen.Select(
                Gen.OneOf(
                    "(a ? b : _)",
                    "f(n: _)",
                    "new[] { _ }",
                    "f(() => { return _; })",
                    "_ switch { { P: 1 } => 2 }",
                    "a[b ? _ : 0]",
                    "checked(_)"
                ),
                inner,
                (form, value) => form.Replace("_", value)
            ),
            Gen.Select(inner, Noise, (value, text) => $"{value} /* {text.Replace("*/", "")} */"),
            Gen.Select(inner, Noise, (value, text) => $"{value} // {text.Replace("\n", "")}\n")
        );
    }

    /// <summary>Returns a raw string literal with some number of quotes at each end.</summary>
    private static string Raw(int quotes, string text)
    {
        string delimiter = new('"', quotes);
        string gap = text.Contains('\n') ? "\n" : "";
        return delimiter + gap + text + gap + delimiter;
    }

    /// <summary>Generates C# statements that return or throw, some with preprocessor directives.</summary>
    private static Gen<string> Statements()
    {
        Gen<string> exit = Gen.Select(
            Gen.OneOf(
                "return _;",
                "checked { return _; }",
                "unsafe { throw _; }",
                "L: { return _; }",
                "int F() { return 1; } switch (x) { default: return _; }",
                "{ return _; }"
            ),
            Expression(1),
            (form, value) => form.Replace("_", value)
        );
        Gen<string> line = Noise.Select(text => text.Replace("\n", ""));
        return Gen.OneOf(
            exit,
            Gen.Select(line, exit, (name, code) => $"#region {name}\n{code}\n  # endregion {name}"),
            Gen.Select(line, exit, (text, code) => $"#warning {text}\n#pragma warning disable 1 // {text}\n{code}"),
            Gen.Select(Condition, exit, (test, code) => $"#if {test}\nif (a) {{\n#else\nif (b) {{\n#endif\n{code} }}"),
            Gen.Select(Condition, Condition, Noise, exit, (first, second, text, code) =>
                $"#if {first}\n{text}\n#if true\n#else\n#endif\n#elif {second}\n{text}\n#endif\n{code}"
            )
        );
    }
}
