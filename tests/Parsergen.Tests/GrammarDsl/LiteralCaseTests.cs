using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Tests.GrammarDsl;

public class LiteralCaseTests
{
    private const string Words = "%skip Space / /\n%token Name /[A-Za-z]+/\n";

    [Theory]
    [InlineData("'first'", "'first'i")]
    [InlineData("'FIRST'", "'first'i")]
    [InlineData("'first'i", "'first'")]
    public void A_soft_keyword_may_differ_in_its_i(string listed, string used) =>
        Load.Parse($"{Words}%soft Name {listed}\nS -> {used} Name ;", "first first").ShouldBe("(S 'first' 'first')");

    [Theory]
    [InlineData("%left 'or'\n%left 'and'\nE -> E 'or'i E | E 'and'i E | Name ;")]
    [InlineData("%left 'or'i\n%left 'and'i\nE -> E 'or' E | E 'and' E | Name ;")]
    [InlineData("%left 'or'i\n%left 'and'i\nE -> E 'or'i E %prec 'or' | E 'and'i E %prec 'and' | Name ;")]
    [InlineData("%left 'or'\n%left 'and'\nE -> E 'or'i E %prec 'or'i | E 'and'i E %prec 'and' | Name ;")]
    public void A_precedence_may_differ_in_its_i(string rules)
    {
        Load.Diagnostics(Words + rules).ShouldBeEmpty();
        Load.Model(Words + rules).Conflicts.ShouldBeEmpty();
        Load.Parse(Words + rules, "a and b or c").ShouldBe("(E (E (E 'a') 'and' (E 'b')) 'or' (E 'c'))");
    }

    [Fact]
    public void A_token_that_has_its_own_precedence_keeps_it() =>
        Load.Parse($"{Words}%left 'to'\n%right 'to'i\nE -> E 'to'i E | Name ;", "a to b to c")
            .ShouldBe("(E (E 'a') 'to' (E (E 'b') 'to' (E 'c')))");

    [Fact]
    public void Declared_conflicts_stay_and_the_warning_points_to_the_i()
    {
        var diagnostics = new DiagnosticBag();

        Load.TryModel($"{Words}%expect 1\n%left 'or'\nE -> E 'or'i E | Name ;", method: null, diagnostics)!
            .ConflictsAreExpected.ShouldBeTrue();
        diagnostics.InSourceOrder.Single().Message.ShouldBe("no rule or %prec uses 'or'; did you mean 'or'i?");
    }

    [Theory]
    [InlineData("'frist'", "'frist' is no keyword of the rules; did you mean 'first'i?")]
    [InlineData("'first' 'first'i", "'first'i is soft already")]
    [InlineData("S", "S is a rule, and no keyword")]
    public void What_cannot_be_soft_is_told_why(string listed, string message)
    {
        var diagnostics = new DiagnosticBag();
        Load.TryModel($"{Words}%soft Name {listed}\nS -> 'first'i Name ;", method: null, diagnostics);

        diagnostics.InSourceOrder.Single().Message.ShouldBe(message);
    }
}
