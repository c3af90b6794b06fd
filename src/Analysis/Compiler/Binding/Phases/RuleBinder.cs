using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Binds the rules: their types, their alternatives, and the annotations of each alternative.</summary>
internal sealed class RuleBinder
{
    private readonly BindingContext _context;
    private readonly ElementBinder _elements;
    private readonly PrecedenceBinder _precedence;
    private readonly List<Alternative> _alternatives = [];
    private readonly Dictionary<Symbol, RuleType> _types = [];

    private RuleBinder(BindingContext context, ElementBinder elements, PrecedenceBinder precedence)
    {
        _context = context;
        _elements = elements;
        _precedence = precedence;
    }

    public ImmutableArray<Alternative> Alternatives => [.. _alternatives];

    public ImmutableDictionary<Symbol, RuleType> Types => _types.ToImmutableDictionary();

    public static RuleBinder BindAll(
        BindingContext context,
        SymbolScope symbols,
        ElementBinder elements,
        PrecedenceBinder precedence
    )
    {
        var binder = new RuleBinder(context, elements, precedence);
        foreach (RuleSyntax rule in context.Files.All<RuleSyntax>())
        {
            if (symbols.Find(rule.Name.Text) is { } symbol && symbols.IsRule(symbol))
            {
                binder.AddRule(rule, symbol);
            }
            else
            {
                binder.CheckRefusedRule(rule);
            }
        }

        return binder;
    }

    private void AddRule(RuleSyntax rule, Symbol nonterminal)
    {
        foreach (AlternativeSyntax alternative in rule.Alternatives)
        {
            _alternatives.Add(BindAlternative(alternative, nonterminal));
        }

        if (rule.Type is { } type)
        {
            _types.TryAdd(nonterminal, new RuleType(type));
        }
    }

    /// <summary>
    /// A rule that has the name of a token or of skipped text is left out. It is bound only to report the errors in it
    /// and to record its references.
    /// </summary>
    private void CheckRefusedRule(RuleSyntax rule)
    {
        foreach (AlternativeSyntax alternative in rule.Alternatives)
        {
            BindAlternative(alternative, nonterminal: default);
        }
    }

    private Alternative BindAlternative(AlternativeSyntax syntax, Symbol nonterminal)
    {
        var alternative = new Alternative(_alternatives.Count, nonterminal, _elements.BindSequence(syntax.Body));
        HashSet<Type> annotationKinds = [];
        foreach (AnnotationSyntax annotation in syntax.Annotations)
        {
            if (!annotationKinds.Add(annotation.GetType()))
            {
                _context.Diagnostics.Error(
                    DiagnosticCode.Syntax,
                    annotation.Location,
                    "an alternative takes at most one action, one #Name and one %prec"
                );
            }

            alternative = Annotate(alternative, annotation);
        }

        return alternative;
    }

    private Alternative Annotate(Alternative alternative, AnnotationSyntax annotation) =>
        annotation switch
        {
            AnnotationSyntax.Prec prec => alternative with { PrecedenceOf = _precedence.BindPrec(prec.Member) },
            AnnotationSyntax.NodeName nodeName => alternative with { NodeName = nodeName.Name },
            AnnotationSyntax.Action action => alternative with { Action = BindAction(action) },
            _ => throw new ArgumentOutOfRangeException(nameof(annotation)),
        };

    private ActionCode BindAction(AnnotationSyntax.Action action)
    {
        if (action.Error is not null)
        {
            _context.Diagnostics.Add(action.Error);
        }

        return new ActionCode(action.Code, action.IsExpression);
    }
}
