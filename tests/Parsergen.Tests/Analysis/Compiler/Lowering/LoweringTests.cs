using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Tests.Analysis.Compiler.Lowering;

public class LoweringTests
{
    [Fact]
    public void Both_lowerings_give_the_same_language() =>
        RandomGrammars
            .Ebnf.Such(ParsingMethod.Lalr1, _ => true)
            .Holds(100, text =>
                Oracle
                    .Words(Load.Model(text, ParsingMethod.Ll1).Grammar, 4)
                    .ShouldBe(Oracle.Words(Load.Model(text).Grammar, 4), ignoreOrder: true)
            );

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Slr1)]
    [InlineData(ParsingMethod.Lalr1)]
    [InlineData(ParsingMethod.Lr1)]
    public void A_parser_accepts_the_language_and_expects_exactly_what_can_come_next(ParsingMethod method) =>
        RandomGrammars
            .Ebnf.Such(method, model => model.Conflicts.Count == 0)
            .Holds(25, text => ShouldAgreeWithOracle(Load.Model(text, method)));

    [Theory]
    [InlineData("S -> 'a'? 'b'? 'c' | 'a' 'd' ;")]
    [InlineData("S -> 'a'* 'b' | 'a'* 'c' ;")]
    [InlineData("S -> ('a' ++ ',') ','? ;")]
    [InlineData("%left '+' '-'\n%left '*'\nE -> E op:('+' | '-' | '*') E | 'n' ;")]
    public void EBNF_adds_no_conflict(string grammar) => Load.Model(grammar).Conflicts.ShouldBeEmpty();

    [Fact]
    public void Operators_in_a_group_each_keep_their_precedence() =>
        Load.Parse("%left '+'\n%left '*'\nE -> E ('+' | '*') E | 'n' ;", "n+n*n")
            .ShouldBe("(E (E 'n') '+' (E (E 'n') '*' (E 'n')))");

    [Fact]
    public void Sixty_optional_parts_stay_small()
    {
        string grammar = $"S -> {string.Concat(Enumerable.Range(0, 60).Select(n => $"'k{n}'? "))} 'end' ;";

        Load.Model(grammar).Grammar.Productions.Length.ShouldBeLessThan(500);
        Load.Model(grammar).Conflicts.ShouldBeEmpty();
        Load.Parse(grammar, "k3k41end").ShouldBe("(S 'k3' 'k41' 'end')");
    }

    [Theory]
    [InlineData("%left", "(E (E (E 'n') '+' (E 'n')) '+' (E 'n'))")]
    [InlineData("%right", "(E (E 'n') '+' (E (E 'n') '+' (E 'n')))")]
    [InlineData("%nonassoc", "(1,4): expected end of input, found '+'")]
    public void Associativity_resolves_two_operators_in_a_row(string directive, string outcome) =>
        Load.Parse($"{directive} '+'\nE -> E '+' E | 'n' ;", "n+n+n").ShouldStartWith(outcome);

    [Fact]
    public void A_level_with_no_associativity_leaves_the_conflict() =>
        Load.Model("%precedence '+'\nE -> E '+' E | 'n' ;")
            .Conflicts.ShouldHaveSingleItem()
            .Kind.ShouldBe(ConflictKind.ShiftReduce);

    private static void ShouldAgreeWithOracle(ParserModel model)
    {
        HashSet<string> words = Oracle.Words(model.Grammar, 5);
        HashSet<string> prefixes = Oracle.Prefixes(model.Grammar, 5);
        var parser = new TableParser(model);
        foreach (string word in Oracle.AllWords(4))
        {
            TableRun run = parser.Run(word);

            run.Errors.IsEmpty.ShouldBe(words.Contains(word), word);
            if (run.Errors is [InputError error, ..])
            {
                string prefix = word[..error.Location.Span.Start];
                IEnumerable<char> possible = "abc$".Where(next => CanFollow(prefix, next));
                error.Expected.Select(terminal => terminal[0]).ShouldBe(possible, ignoreOrder: true, word);
            }
        }

        bool CanFollow(string prefix, char next) =>
            next == '$' ? words.Contains(prefix) : prefixes.Contains(prefix + next);
    }
}
