using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.BackEnds;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler;

public class CompilationTests
{
    private const string DanglingElse = "Stmt -> 'if' Stmt | 'if' Stmt 'else' Stmt | 'go' ;";

    private static readonly CompilationOptions Defaults = new(new Limits());

    private readonly DiagnosticBag _diagnostics = new();

    private IEnumerable<(Severity, DiagnosticCode)> Reported =>
        _diagnostics.InSourceOrder.Select(diagnostic => (diagnostic.Severity, diagnostic.Code));

    [Fact]
    public void A_grammar_goes_from_text_to_code_that_compiles()
    {
        GeneratedFile? file = Compile("List -> 'a'* ;", Defaults)!.Generate(CSharpBackEnd.Default);

        Reported.ShouldBeEmpty();
        file!.Name.ShouldBe("ListsParser.g.cs");
        CSharpCompiler.Build([file.Code]).GetType("ListsParser").ShouldNotBeNull();
    }

    [Fact]
    public void An_error_of_the_binder_ends_the_pipeline()
    {
        Compile("List -> Item* ;", Defaults).ShouldBeNull();

        Reported.ShouldBe([(Severity.Error, DiagnosticCode.UndefinedName)]);
    }

    [Fact]
    public void A_table_with_conflicts_can_be_shown_but_not_generated()
    {
        Compilation compilation = Compile(DanglingElse, Defaults)!;

        compilation.Model.Conflicts.ShouldHaveSingleItem();
        Reported.ShouldBeEmpty();

        compilation.Generate(CSharpBackEnd.Default).ShouldBeNull();
        Reported.ShouldBe([(Severity.Error, DiagnosticCode.ShiftReduce)]);
    }

    [Fact]
    public void A_declared_conflict_is_noted_by_a_check_and_does_not_stop_generation()
    {
        Compilation compilation = Compile($"%expect 1\n{DanglingElse}", Defaults)!;

        compilation.Generate(CSharpBackEnd.Default).ShouldNotBeNull();
        Reported.ShouldBeEmpty();

        compilation.Check(CSharpBackEnd.Default);
        Reported.ShouldBe([(Severity.Note, DiagnosticCode.ShiftReduce)]);
    }

    [Fact]
    public void The_host_may_choose_another_method_than_the_grammar()
    {
        const string Grammar = "%parser ll1\nList -> 'a'* ;";

        Compile(Grammar, Defaults)!.Model.Method.ShouldBe(ParsingMethod.Ll1);
        Compile(Grammar, Defaults with { Method = ParsingMethod.Lr1 })!.Model.Method.ShouldBe(ParsingMethod.Lr1);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_search_for_examples_can_be_turned_off(bool findsExamples)
    {
        Compilation compilation = Compile(DanglingElse, Defaults with { FindsExamples = findsExamples })!;

        bool hasExample = compilation.ExampleOf(compilation.Model.Conflicts[0]) is not null;

        hasExample.ShouldBe(findsExamples);
    }

    private Compilation? Compile(string grammar, CompilationOptions options)
    {
        FrontEnd frontEnd = FrontEnds.ForText(new SourceFile("Lists.pg", grammar), Notation.Pg, options.Limits);
        return Compilation.Create(frontEnd, options, _diagnostics);
    }
}
