using CsCheck;
using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg;

namespace Parsergen.Tests.Analysis.Compiler.Binding;

/// <summary>What the binder gives for a grammar that has errors.</summary>
public class PartialBindingTests
{
    private const string EveryDeclaration = """
        %grammar Every
        %start List Sum
        %fragment Digit /[0-9]/
        %fragment Digits /{Digit}+/
        %skip Space / +/
        %token Number /{Digits}/ %as 'a number'
        %token Name /[a-z]+/
        %token Quote '"' %push Text
        %more Chars /[^"]+/ %in Text
        %token String '"' %in Text %pop
        %token Long /<(?<level>=*)</ %until '>' level '>'
        %token Indent Dedent
        %soft Name 'let'
        %left '+'
        %right Sign
        List -> items:(Item ** ',') ;
        Item -> 'let' Name '=' Sum #Let | Quote String | Long | Indent List? Dedent ;
        Sum<int> -> a:Sum '+' b:Sum { a + b } | '-' a:Sum %prec Sign { -a } | Number { 1 } ;
        """;

    [Fact]
    public void A_grammar_without_errors_has_no_stand_in_and_no_undefined_reference()
    {
        var grammar = new BoundGrammar(EveryDeclaration);

        grammar.Findings.ShouldBeEmpty();
        grammar.Result.HasErrors.ShouldBeFalse();
        grammar.StandIns.ShouldBeEmpty();
        grammar.Result.References.ShouldAllBe(reference => reference.Target != null);
    }

    [Theory]
    [InlineData("Digit", 1, "Fragment Digit root.pg:3")]
    [InlineData("Name", 2, "Token Name root.pg:7")]
    [InlineData("Text", 2, "Mode Text root.pg:9")]
    [InlineData("Sign", 1, "PrecedenceMarker Sign root.pg:15")]
    [InlineData("'+'", 2, "Literal '+' root.pg:18")]
    [InlineData("Sum", 5, "Rule Sum root.pg:18")]
    public void Each_reference_leads_to_its_declaration(string text, int count, string target) =>
        new BoundGrammar(EveryDeclaration).TargetsOf(text).ShouldBe(Enumerable.Repeat(target, count));

    [Fact]
    public void An_undefined_name_becomes_one_terminal_and_the_rest_of_the_grammar_works()
    {
        var grammar = new BoundGrammar("S -> 'a' T | Lost 'b' Lost ;\nT -> 'c' ;");

        grammar.Result.HasErrors.ShouldBeTrue();
        grammar.Findings.ShouldBe(["PG1010 Lost root.pg:1", "PG1010 Lost root.pg:1"]);
        grammar.Rules.ShouldBe(["S -> 'a' T | Lost 'b' Lost", "T -> 'c'"]);
        grammar.StandIns.ShouldBe(["Lost"]);
        grammar.Definition.HookTokens.ShouldBe(grammar.Result.StandIns);
        grammar.TargetsOf("Lost").ShouldBe(["undefined", "undefined"]);
        grammar.Parse("ac").ShouldBe("(S 'a' (T 'c'))");
    }

    [Fact]
    public void A_misused_name_gets_a_stand_in_but_still_leads_to_its_declaration()
    {
        var grammar = new BoundGrammar("%skip Space / /\n%fragment Digit /[0-9]/\nS -> Space Digit '' ;");

        grammar.StandIns.ShouldBe(["Space", "Digit", "''"]);
        grammar.TargetsOf("Space").ShouldBe(["SkippedText Space root.pg:1"]);
        grammar.TargetsOf("Digit").ShouldBe(["Fragment Digit root.pg:2"]);
    }

    [Theory]
    [InlineData("/(/")]
    [InlineData("/{Lost}/")]
    [InlineData("/t*/")]
    [InlineData("''")]
    public void A_token_with_a_bad_pattern_stays_and_has_no_lexer_rule(string pattern)
    {
        var grammar = new BoundGrammar($"%token T {pattern}\nS -> T | 'a' ;");

        grammar.Findings.Length.ShouldBe(1);
        grammar.StandIns.ShouldBeEmpty();
        grammar.LexerRules.ShouldBe(["'a'"]);
        grammar.TargetsOf("T").ShouldBe(["Token T root.pg:1"]);
        grammar.Parse("a").ShouldBe("(S 'a')");
    }

    [Fact]
    public void A_pattern_has_one_error_but_all_its_references()
    {
        var grammar = new BoundGrammar("%fragment F /f/\n%token T /{Lost}{F}{Gone}(/\nS -> T ;");

        grammar.Findings.ShouldBe(["PG1010 Lost root.pg:2"]);
        grammar.TargetsOf("F").ShouldBe(["Fragment F root.pg:1"]);
        grammar.TargetsOf("Gone").ShouldBe(["undefined"]);
    }

    [Fact]
    public void A_second_rule_of_a_name_adds_its_alternatives_to_the_first()
    {
        var grammar = new BoundGrammar("S -> 'a' ;\nS -> 'b' ;");

        grammar.Findings.ShouldBe(["PG1011 S root.pg:2"]);
        grammar.Rules.ShouldBe(["S -> 'a' | 'b'"]);
        grammar.TargetsOf("S").ShouldBe(["Rule S root.pg:1"]);
    }

    [Fact]
    public void Any_other_second_declaration_is_left_out_but_its_errors_are_reported()
    {
        var grammar = new BoundGrammar("%token T /t/\n%token T /u/\nS -> T ;\nT -> Lost ;");

        grammar.Findings.ShouldBe(["PG1011 T root.pg:2", "PG1011 T root.pg:4", "PG1010 Lost root.pg:4"]);
        grammar.Rules.ShouldBe(["S -> T"]);
        grammar.LexerRules.ShouldBe(["T"]);
        grammar.Parse("t").ShouldBe("(S 't')");
    }

    [Fact]
    public void A_clause_or_an_option_that_cannot_be_resolved_is_left_out()
    {
        var grammar = new BoundGrammar("%start Lost\n%parser none\n%token T /t/ %push Gone\nS -> T %prec Missing ;");

        grammar.Findings.Length.ShouldBe(4);
        grammar.Definition.Method.ShouldBe(ParsingMethod.Lalr1);
        grammar.Definition.Lexer.Rules.Single().Pushes.ShouldBeNull();
        grammar.Definition.Alternatives.Single().PrecedenceOf.ShouldBeNull();
        grammar.Parse("t").ShouldBe("(S 't')");
    }

    [Fact]
    public void The_declarations_around_a_syntax_error_are_bound_with_no_further_error()
    {
        var grammar = new BoundGrammar("%token X /x/ %in\nS -> A | B | X ;\nA -> ) ;\nB -> 'b'");

        grammar.Diagnostics.InSourceOrder.ShouldAllBe(found => found.Code == DiagnosticCode.Syntax);
        grammar.Result.HasErrors.ShouldBeTrue();
        grammar.Rules.ShouldBe(["S -> A | B | X", "B -> 'b'"]);
        grammar.StandIns.ShouldBe(["A", "X"]);
        grammar.Parse("b").ShouldBe("(S (B 'b'))");
    }

    [Theory]
    [InlineData("")]
    [InlineData("S -> ( ;")]
    [InlineData("%token S /s/\nS -> 'a' ;")]
    public void A_grammar_with_no_rule_has_a_stand_in_for_its_entry(string text)
    {
        var grammar = new BoundGrammar(text);

        grammar.Findings.Length.ShouldBe(1);
        grammar.Definition.Entries.ShouldBe(grammar.Result.StandIns);
        ShouldBeWellFormed(grammar);
    }

    [Fact]
    public void Any_mutated_grammar_gives_a_well_formed_definition()
    {
        Gen<string> texts = Gen.OneOf(Gen.Const(EveryDeclaration), Gen.Const(Repository.Read("grammars/json.pg")));

        Mutated(texts)
            .Holds(1500, text =>
            {
                var grammar = new BoundGrammar(text);

                ShouldBeWellFormed(grammar);
                ParserDefinition? definition = PgReader.Read(new SourceFile("root.pg", text), new DiagnosticBag());
                grammar.Result.HasErrors.ShouldBe(definition is null);
            });
    }

    [Fact]
    public void Any_two_mutated_files_give_a_well_formed_definition()
    {
        Gen<string> roots = Mutated(Gen.Const("%token Word /{Digits}w/\nItem -> Word Sum | 'let' List ;"));

        Gen.Select(roots, Mutated(Gen.Const(EveryDeclaration)), (root, import) => new[] { root, import })
            .Holds(500, files => ShouldBeWellFormed(new BoundGrammar(files[0], files[1])));
    }

    /// <summary>Replaces up to four words of a text, each by another word of that text or by a stray one.</summary>
    private static Gen<string> Mutated(Gen<string> texts) =>
        texts.SelectMany(text =>
        {
            string[] words = text.Replace("\n", " \n ").Split(' ');
            Gen<string> replacement = Gen.OneOf(
                Gen.OneOf(words),
                Gen.OneOf("", "Lost", "''", "'\\q'", "/(/", "/a*/", "/{Lost}/", "/{Digits}/", "(", "{", "/*", ";")
            );
            return Gen.Select(Gen.Int[0, words.Length - 1], replacement, (index, word) => new Edit(index, word))
                .Array[1, 4]
                .Select(edits => Apply(edits, words));
        });

    private static string Apply(Edit[] edits, string[] words)
    {
        string[] edited = [.. words];
        foreach (Edit edit in edits)
        {
            edited[edit.Index] = edit.Word;
        }

        return string.Join(' ', edited);
    }

    private static void ShouldBeWellFormed(BoundGrammar grammar)
    {
        RulesShouldBeWellFormed(grammar.Definition);
        LexerShouldBeWellFormed(grammar.Definition);
        NamesShouldBeConsistent(grammar);
        BnfLowering.For(grammar.Definition, ParsingMethod.Ll1).ShouldNotBeNull();
        Should.NotThrow(grammar.BuildModel);
    }

    private static void RulesShouldBeWellFormed(ParserDefinition definition)
    {
        HashSet<Symbol> rules = [.. definition.Rules];
        definition.Entries.ShouldNotBeEmpty();
        definition.Entries.ShouldBeSubsetOf(rules);
        definition.Types.Keys.ShouldBeSubsetOf(rules);
        foreach ((int index, Alternative alternative) in definition.Alternatives.Index())
        {
            alternative.Index.ShouldBe(index);
            rules.ShouldContain(alternative.Rule);
            foreach (Element.Reference use in alternative.Body.References())
            {
                use.Symbol.Index.ShouldBeInRange(Symbol.End.Index + 1, definition.Symbols.Length - 1);
            }
        }
    }

    private static void LexerShouldBeWellFormed(ParserDefinition definition)
    {
        int[] modes = [.. Enumerable.Range(0, definition.Lexer.Modes.Length)];
        foreach (LexerRule rule in definition.Lexer.Rules)
        {
            rule.Modes.ShouldBeSubsetOf(modes);
            (rule.Pushes is null || modes.Contains(rule.Pushes.Value)).ShouldBeTrue();
            (rule.Terminal is null || definition.IsTerminal(rule.Terminal.Value)).ShouldBeTrue();
            (rule.Pops || !rule.Pattern.IsNullable).ShouldBeTrue();
        }
    }

    private static void NamesShouldBeConsistent(BoundGrammar grammar)
    {
        IReadOnlyList<DeclaredName> declarations = grammar.Result.Declarations;
        IReadOnlyList<NameReference> references = grammar.Result.References;
        IEnumerable<Symbol> declaredSymbols = declarations.Select(name => name.Symbol).OfType<Symbol>();
        IEnumerable<int> allButEnd = Enumerable.Range(1, grammar.Definition.Symbols.Length - 1);

        declaredSymbols.Concat(grammar.Result.StandIns).Select(symbol => symbol.Index).Order().ShouldBe(allButEnd);
        references.Select(reference => reference.Location).ShouldBeUnique();
        references.Select(reference => reference.Target).OfType<DeclaredName>().ShouldBeSubsetOf(declarations);
        if (!grammar.Result.HasErrors)
        {
            grammar.StandIns.ShouldBeEmpty();
        }
    }

    private sealed record Edit(int Index, string Word);
}
