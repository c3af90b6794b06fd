using System.Globalization;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>
/// Turns ANTLR's parse tree of a declaration into the syntax model. No other class looks inside ANTLR's contexts.
/// </summary>
internal sealed class PgSyntaxBuilder(PgTokenStream stream)
{
    public DeclarationSyntax Build(PgParser.DeclarationContext declaration) =>
        declaration.directive() is { } directive ? BuildDirective(directive) : BuildRule(declaration.production());

    private DeclarationSyntax BuildDirective(PgParser.DirectiveContext directive)
    {
        Location location = Locate(directive);
        string keyword = directive.Start.Text;
        return directive switch
        {
            PgParser.GrammarNameContext name => new OptionSyntax.GrammarName(location, keyword, BuildName(name.Name())),
            PgParser.NamespaceContext space => new OptionSyntax.Namespace(location, keyword, BuildNames(space.Name())),
            PgParser.UsingContext usingLine => new OptionSyntax.Using(location, keyword, TargetOf(usingLine)),
            PgParser.MethodContext method => new OptionSyntax.Method(location, keyword, BuildName(method.Name())),
            PgParser.StartContext start => new OptionSyntax.Start(location, keyword, BuildNames(start.Name())),
            PgParser.ExpectContext expect => BuildExpect(expect),
            PgParser.LevelContext line => BuildPrecedence(line),
            PgParser.SoftContext soft => BuildSoftKeywords(soft),
            PgParser.FragmentContext fragment => BuildFragment(fragment),
            PgParser.HookTokensContext hookTokens => BuildHookTokens(hookTokens),
            PgParser.LexerRuleContext rule => BuildLexerRule(rule),
            _ => throw new ArgumentOutOfRangeException(nameof(directive)),
        };
    }

    private Location TargetOf(PgParser.UsingContext usingLine)
    {
        Location text = stream.Locate(usingLine.UsingText().Symbol);
        return text.Slice(0, text.Text.TrimEnd(';', ' ', '\t').Length);
    }

    private OptionSyntax.Expect BuildExpect(PgParser.ExpectContext expect)
    {
        string keyword = expect.Start.Text;
        ConflictKind kind = keyword == "%expect" ? ConflictKind.ShiftReduce : ConflictKind.ReduceReduce;
        bool fitsInInt = int.TryParse(expect.Number().GetText(), CultureInfo.InvariantCulture, out int count);
        return new OptionSyntax.Expect(Locate(expect), keyword, kind, fitsInInt ? count : int.MaxValue);
    }

    private PrecedenceSyntax BuildPrecedence(PgParser.LevelContext line)
    {
        Associativity associativity = Precedence.AssociativityOf(line.Start.Text)!.Value;
        return new PrecedenceSyntax(Locate(line), associativity, [.. line.symbol().Select(BuildSymbol)]);
    }

    private SoftKeywordsSyntax BuildSoftKeywords(PgParser.SoftContext soft) =>
        new(Locate(soft), BuildName(soft.Name()), [.. soft.symbol().Select(BuildSymbol)]);

    private FragmentSyntax BuildFragment(PgParser.FragmentContext fragment) =>
        new(Locate(fragment), BuildName(fragment.Name()), BuildPattern(fragment.match()));

    private HookTokensSyntax BuildHookTokens(PgParser.HookTokensContext hookTokens) =>
        new(Locate(hookTokens), BuildNames(hookTokens.Name()), BuildAlias(hookTokens.alias()));

    private LexerRuleSyntax BuildLexerRule(PgParser.LexerRuleContext rule)
    {
        LexerRuleKind kind = rule.Start.Text switch
        {
            "%skip" => LexerRuleKind.Skip,
            "%more" => LexerRuleKind.More,
            _ => LexerRuleKind.Token,
        };
        return new LexerRuleSyntax(Locate(rule), kind, BuildName(rule.Name()), BuildPattern(rule.match()))
        {
            Until = rule.until() is { } until ? BuildUntil(until) : null,
            Alias = BuildAlias(rule.alias()),
            Modes = rule.modes() is { } modes ? BuildNames(modes.Name()) : [],
            PushedMode = rule.modeChange()?.Name() is { } pushedMode ? BuildName(pushedMode) : null,
            Pops = rule.modeChange()?.Pop() is not null,
        };
    }

    private PatternSyntax BuildPattern(PgParser.MatchContext match) =>
        match.Literal() is { } literal
            ? new LiteralPatternSyntax(BuildLiteral(literal))
            : new PgPatternSyntax(Locate(match));

    private LiteralSyntax? BuildAlias(PgParser.AliasContext? alias) =>
        alias is null ? null : BuildLiteral(alias.Literal());

    private UntilSyntax BuildUntil(PgParser.UntilContext until)
    {
        ITerminalNode? group = until.Name();
        LiteralSyntax? before = null;
        LiteralSyntax? after = null;
        foreach (ITerminalNode literal in until.Literal())
        {
            if (group is null || literal.Symbol.TokenIndex < group.Symbol.TokenIndex)
            {
                before = BuildLiteral(literal);
            }
            else
            {
                after = BuildLiteral(literal);
            }
        }

        return new UntilSyntax(Locate(until), before, group is null ? null : BuildName(group), after);
    }

    private RuleSyntax BuildRule(PgParser.ProductionContext rule)
    {
        Location? type = rule.type() is { } typeInBrackets ? LocateInside(typeInBrackets) : null;
        ImmutableArray<AlternativeSyntax> alternatives = [.. rule.alternative().Select(BuildAlternative)];
        return new RuleSyntax(Locate(rule), BuildName(rule.Name()), type, alternatives);
    }

    private AlternativeSyntax BuildAlternative(PgParser.AlternativeContext alternative)
    {
        ElementSyntax.Sequence body = BuildSequence(alternative.sequence());
        return new AlternativeSyntax(Locate(alternative), body, [.. alternative.annotation().Select(BuildAnnotation)]);
    }

    private AnnotationSyntax BuildAnnotation(PgParser.AnnotationContext annotation)
    {
        Location location = Locate(annotation);
        return annotation.Start.Type switch
        {
            PgLexer.Prec => new AnnotationSyntax.Prec(location, BuildSymbol(annotation.symbol())),
            PgLexer.NodeName => new AnnotationSyntax.NodeName(location, location.Text.TrimStart('#')),
            _ => PgActions.Read(location, stream.CodeAfter(annotation.Start)),
        };
    }

    private ElementSyntax.Sequence BuildSequence(PgParser.SequenceContext sequence) =>
        new(Locate(sequence), [.. sequence.item().Select(BuildItem)]);

    private ElementSyntax BuildItem(PgParser.ItemContext item)
    {
        ElementSyntax element = BuildUnlabelledItem(item);
        return item.Name() is { } label ? new ElementSyntax.Labelled(Locate(item), BuildName(label), element) : element;
    }

    private ElementSyntax BuildUnlabelledItem(PgParser.ItemContext item)
    {
        ElementSyntax body = BuildAtom(item.atom(0));
        ITerminalNode? operatorToken = item.Quantifier() ?? item.ListMark();
        if (operatorToken is null)
        {
            return body;
        }

        Location location = body.Location.Through(stream.Locate(item.Stop));
        string operatorText = operatorToken.GetText();
        if (operatorText == "?")
        {
            return new ElementSyntax.Option(location, body);
        }

        ElementSyntax? separator = item.ListMark() is null ? null : BuildAtom(item.atom(1));
        return new ElementSyntax.Repetition(location, body, separator, AtLeastOne: operatorText is "+" or "++");
    }

    private ElementSyntax BuildAtom(PgParser.AtomContext atom) =>
        atom.symbol() is { } symbol
            ? new ElementSyntax.Reference(BuildSymbol(symbol))
            : new ElementSyntax.Group(Locate(atom), [.. atom.sequence().Select(BuildSequence)]);

    private SymbolSyntax BuildSymbol(PgParser.SymbolContext symbol) =>
        symbol.Name() is { } name ? BuildName(name) : BuildLiteral(symbol.Literal());

    private NameSyntax BuildName(ITerminalNode name) => NameSyntax.At(stream.Locate(name.Symbol));

    private ImmutableArray<NameSyntax> BuildNames(ITerminalNode[] names) => [.. names.Select(BuildName)];

    private LiteralSyntax BuildLiteral(ITerminalNode token)
    {
        Location location = stream.Locate(token.Symbol);
        var errors = new DiagnosticBag();
        if (PgLiteral.Read(location, errors) is not { } literal)
        {
            return new LiteralSyntax(location, Value: null, errors.InSourceOrder.Single());
        }

        return new LiteralSyntax(location, literal, Error: null);
    }

    /// <summary>A context with no tokens is located at the token before it: an arrow, a bar or a bracket.</summary>
    private Location Locate(ParserRuleContext context)
    {
        bool isEmpty = context.Stop.TokenIndex < context.Start.TokenIndex;
        Location last = stream.Locate(context.Stop);
        return isEmpty ? last : stream.Locate(context.Start).Through(last);
    }

    /// <summary>Returns the text between the first and the last token of a context.</summary>
    private Location LocateInside(ParserRuleContext context) =>
        stream.File.At(stream.Locate(context.Start).Span.End, stream.Locate(context.Stop).Span.Start);
}
