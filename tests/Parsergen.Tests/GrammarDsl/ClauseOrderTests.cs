using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Tests.GrammarDsl;

public class ClauseOrderTests
{
    private const string Rest = "\n%token Open '<' %push Str\nS -> Open X? ;";

    [Theory]
    [InlineData("%token X /x/ %in Str %as 'text'", "%as must come before %in")]
    [InlineData("%token X /x/ %pop %in Str Default %as 'text' // why", "%in must come before %pop")]
    [InlineData("%token X 'x' %in Str %push Str %until 'y'", "%until must come before %in")]
    public void A_clause_out_of_order_gets_a_line_that_can_be_read(string line, string message)
    {
        Diagnostic error = ErrorOf(line);

        error.Message.ShouldBe(message);
        error.Notes[0].ShouldBe("The clauses have an order: %until, %as, %in, and then %push or %pop.");
        Load.Diagnostics(error.Notes[1]["Write: ".Length..] + Rest).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("%token X /x/ %in Str %in Default", "%token cannot have %in twice")]
    [InlineData("%more X /x/ %push Str %pop", "%more cannot have both %push and %pop")]
    [InlineData("%token X /x/ %in %as 'text'", "%token cannot go on with '%as'")]
    public void Another_order_is_not_advised_where_it_would_not_help(string line, string message) =>
        ErrorOf(line).Message.ShouldBe(message);

    private static Diagnostic ErrorOf(string line)
    {
        var diagnostics = new DiagnosticBag();
        Load.TryModel(line + Rest, method: null, diagnostics);
        return diagnostics.InSourceOrder.First(found => found.Code == DiagnosticCode.Syntax);
    }
}
