using System.Text.RegularExpressions;
using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Patterns;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>A token's pattern means what it does to .NET's Regex, or else it is refused or gets a warning.</summary>
public class PatternAgreementTests
{
    private const string Letters = "abkzAKZéÉıİ\u212AσςΣǅ0149٣ \t\v\n\b\0\u0001!+,-./:<>[\\]^_'{}#\u0301\u0903\u200Dÿ";

    private static readonly string[] Escapes = Words(
        @"\- \] \[ \^ \\ \/ \. \d \D \w \W \s \S \b \B \a \e \v \0 \1 \8 \00 \08 \10 \18 \40 \55 \101 \377 \400 \777 \1234",
        @"\x2D \x4 \u005D \u00e9 \ca \cZ \c[ \c_ \c1 \c{ \_ \é \< \' \# \k \Q \p{Lu} \P{Lu} \p{Lt} \P{L} \p{Mc} \pL \p{lu}",
        @"\p{IsGreek} \P{IsBasicLatin}"
    );

    [Fact]
    public void Classes_agree()
    {
        string[] members =
        [
            .. Escapes,
            " ",
            .. Words("a k z A Z İ σ 0 9 + . : - - - - - - - - - - ^ [ ] -[ -[^ [: :] ]]"),
        ];
        Gen<string> patterns = Gen.Select(
            Gen.OneOf("[", "[", "[^", "(?i)[", "(?i)[^", "(?x)["),
            Gen.OneOf(members).Array[1, 5],
            (open, parts) => $"{open}{string.Concat(parts)}]"
        );

        patterns.Draw(1500).Count(Agrees).ShouldBeGreaterThan(500);
    }

    [Fact]
    public void Escapes_groups_and_quantifiers_agree()
    {
        string[] marks = Words(
            "a a K 0 4 . * + ? *? ?? {2} {0} {1,} {0,2} {,2} {2,1} {02} {1 { } , | ( ) (a) (|a) (?: (?i) (?-i) (?s) (?x) (?n)",
            "(?#) (?<n>a) (?<40>a) <n> <1> n' # (?i:k) (?i-i) (?x:"
        );
        Gen<string> piece = Gen.OneOf(Gen.OneOf(Escapes), Gen.OneOf([" ", "\t", "\v", "\f", .. marks, .. marks]));

        piece.Array[1, 4].Select(string.Concat).Draw(2500).Count(Agrees).ShouldBeGreaterThan(600);
    }

    [Theory]
    [InlineData(@"\40")]
    [InlineData(@"(a)\101\18")]
    [InlineData(@"(?n)()()()()()()()()()()\10")]
    [InlineData(@"\<b\>")]
    [InlineData(@"[\x2D-0\-]")]
    public void These_agree_with_no_warning(string pattern) => Agrees(pattern).ShouldBeTrue();

    [Theory]
    [InlineData(@"[\--0]", @"PG1006 \--0")]
    [InlineData(@"(?<b>a)\<b>", @"PG1006 \<b>")]
    [InlineData(@"a|[\uD800-\uDBFF].", @"PG1006 [\uD800-\uDBFF]")]
    [InlineData(@"\P{IsBasicLatin}", @"PG1006 \P{IsBasicLatin}")]
    [InlineData(@"\40(?<40>a)", @"PG1102 \40")]
    [InlineData(@"a()()()()()()()()()(?<n>)\10", @"PG1102 \10")]
    public void A_difference_is_named(string pattern, string diagnostic) =>
        Load.Diagnostics($"%fragment F /{pattern}/\n%token T /x{{F}}/i\nS -> T ;").ShouldBe([diagnostic]);

    [Fact]
    public void A_range_from_an_escaped_hyphen_stays_a_range_and_is_written_as_Regex_reads_it()
    {
        Load.Parse("%token T /[\\--0]/\nS -> T ;", ".").ShouldBe("(S '.')");
        Regex.IsMatch(".", CodePointSet.Range('-', '0').Spell()).ShouldBeTrue();
    }

    private static string[] Words(params string[] lines) => [.. lines.SelectMany(line => line.Split(' '))];

    /// <summary>False if the pattern is refused or gets a warning. It fails if the two differ silently.</summary>
    private static bool Agrees(string pattern)
    {
        bool isValid = Record.Exception(() => new Regex(pattern)) is null;
        List<Diagnostic> warnings = [];
        RegularExpression expression;
        try
        {
            Location location = new SourceFile("p", $"/{pattern}/").Whole;
            var noFragment = new Diagnostic(Severity.Error, DiagnosticCode.UndefinedName, location, "no such fragment");
            expression = PatternReader.Read(
                location,
                (_, _, _) => throw new PatternException(noFragment),
                warnings.Add
            );
        }
        catch (PatternException refusal)
        {
            // Here \--x is a range even where it runs backwards.
            bool isOwnSyntax = pattern.Contains(@"\--", StringComparison.Ordinal);
            (isValid && !isOwnSyntax && refusal.Diagnostic.Code == DiagnosticCode.InvalidPattern).ShouldBeFalse(
                pattern
            );
            return false;
        }

        if (!isValid || warnings.Count > 0)
        {
            return false;
        }

        // The line end closes a comment, and is then white space.
        var regex = new Regex($"\\A(?:{pattern}(?x)\n)\\z", RegexOptions.CultureInvariant);
        IEnumerable<string> texts = Letters.SelectMany(first =>
            new[] { $"{first}", $"{first}{first}", $"{first}]", $"a{first}", $"{first}a", $"{first}8" }
        );
        foreach (string text in texts.Concat(["", "<b>", "aA\u00018"]))
        {
            if (EndsOf(expression, text, [0]).Contains(text.Length) != regex.IsMatch(text))
            {
                Assert.Fail($"/{pattern}/ differs on {Regex.Escape(text)}");
            }
        }

        return true;
    }

    /// <summary>Where a match can end, given where it can start.</summary>
    private static int[] EndsOf(RegularExpression expression, string text, int[] starts)
    {
        switch (expression)
        {
            case RegularExpression.OneOf leaf:
                return [.. starts.Where(at => at < text.Length && leaf.Set.Contains(text[at])).Select(at => at + 1)];
            case RegularExpression.Union:
                return [.. expression.Operands.SelectMany(term => EndsOf(term, text, starts)).Distinct()];
            case RegularExpression.Repeat repeat:
                HashSet<int> ends = [];
                for (int count = 0; count <= (repeat.Most ?? (repeat.Least + text.Length)); count++)
                {
                    ends.UnionWith(count >= repeat.Least ? starts : []);
                    starts = EndsOf(repeat.Body, text, starts);
                }

                return [.. ends];
            default:
                return expression.Operands.Aggregate(starts, (reached, factor) => EndsOf(factor, text, reached));
        }
    }
}
