using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>
/// The precedence that resolves a grammar's conflicts between operators, and those of a dangling else. A conflict is
/// resolved by comparing a production with a token, so each operator's production and its first token must get the same
/// level. <see cref="OperatorLevels"/> says which level that is.
/// </summary>
/// <remarks>There is one plan for the whole grammar, because a token can be on only one level.</remarks>
internal sealed class PrecedencePlan
{
    private readonly ParserDefinition _definition;
    private readonly Grammar _grammar;
    private readonly ConflictShapes _shapes;
    private readonly PrecedenceLevels _levels;
    private readonly OperatorLevels _operators;
    private readonly NameScope _names;

    /// <summary>The productions that the conflicts can reduce by.</summary>
    private readonly Production[] _reductions;

    /// <summary>The names that the plan invents for levels, so that <c>%prec</c> can refer to them.</summary>
    private readonly Dictionary<Level, string> _levelNames = [];

    /// <summary>For the index of each alternative that gets a <c>%prec</c>, the name that it gives.</summary>
    private readonly Dictionary<int, string> _annotations = [];

    public PrecedencePlan(LrModel model, ConflictShapes shapes, IReadOnlyList<LrConflict> conflicts)
    {
        _definition = model.Definition;
        _grammar = model.Grammar;
        _shapes = shapes;
        _levels = new PrecedenceLevels(_definition);
        _operators = new OperatorLevels(model, shapes, _levels);
        _names = new NameScope(PrecedenceLevels.NamesIn(_definition).Select(symbol => symbol.Name));
        _reductions = [.. conflicts.Select(conflict => conflict.Reduction).Distinct()];
        Plan(conflicts);
    }

    /// <summary>Whether convention has decided the level of any operator.</summary>
    public bool FollowsCustom => _operators.FollowsCustom;

    /// <summary>The operators that have been given a level, although convention does not say which.</summary>
    public IEnumerable<string> Guessed => _operators.Guessed.Select(token => _grammar[token].Display);

    /// <summary>The prefix operators that have to take the level of an infix operator.</summary>
    public List<string> SharedLevels { get; } = [];

    /// <summary>Returns null if a level that must be changed cannot be found in the text.</summary>
    public List<TextEdit>? ToEdits()
    {
        if (_levels.ToEdits() is not { } edits)
        {
            return null;
        }

        var text = new RuleText(_definition);
        foreach ((int alternative, string name) in _annotations)
        {
            edits.Add(text.Annotate(_definition.Alternatives[alternative], $"%prec {name}"));
        }

        return edits;
    }

    private void Plan(IReadOnlyList<LrConflict> conflicts)
    {
        IEnumerable<LrConflict> betweenOperators = conflicts.Where(conflict => !_shapes.IsDangling(conflict));
        foreach (IGrouping<Symbol, LrConflict> onOneToken in betweenOperators.GroupBy(conflict => conflict.Terminal))
        {
            AssignOperatorToken(onOneToken.Key, [.. onOneToken.SelectMany(_shapes.OperatorsOf).Distinct()]);
        }

        foreach (LrConflict conflict in conflicts.Where(_shapes.IsDangling))
        {
            AssignDangling(conflict);
        }

        // Where a prefix operator and an infix operator have the same token, the infix one comes first and keeps it.
        foreach (Production reduction in _reductions.OrderByDescending(_shapes.StartsWithOperand))
        {
            AssignReduction(reduction);
        }

        foreach (LrConflict conflict in conflicts)
        {
            BreakTie(conflict);
        }
    }

    private void AddToLevel(Symbol token, Level level, int index)
    {
        _operators.Assign(token, level);
        level.Added.Insert(index, _grammar[token].Spelling);
    }

    private void AddToLevel(Symbol token, Level level) => AddToLevel(token, level, level.Added.Count);

    /// <summary>Puts a token on the level of the operators that it starts.</summary>
    private void AssignOperatorToken(Symbol token, Production[] operators)
    {
        if (_operators.Of(token) is not null)
        {
            return;
        }

        // The productions that have the token itself say more than those that reach it through a rule.
        Production[] direct = Array.FindAll(operators, production => production.Body[1] == token);
        Production[] started = direct is [] ? operators : direct;
        if (Array.Exists(started, OverridesItsOperators))
        {
            return;
        }

        Level[] declared = [.. started.Select(_operators.DeclaredLevelOf).OfType<Level>().Distinct()];
        Level? level = declared switch
        {
            [] => _operators.Of(started.MaxBy(_shapes.EndsWithOperand)!),
            [Level only] => only,
            _ => null,
        };
        if (level is not null)
        {
            AddToLevel(token, level);
        }
    }

    /// <summary>
    /// Whether one <c>%prec</c> covers a rule of operators, to which the author has given other levels.
    /// </summary>
    private bool OverridesItsOperators(Production production) =>
        _operators.HasOperatorRule(production)
        && production.Precedence is { } own
        && _shapes.FirstOf(production.Body[1]).Any(token => _grammar[token].Precedence is { } other && other != own);

    /// <summary>
    /// Makes the parser shift a dangling token, so that <c>else</c> belongs to the nearest <c>if</c>.
    /// </summary>
    private void AssignDangling(LrConflict conflict)
    {
        if (_operators.Of(conflict.Terminal) is { } tokenLevel)
        {
            if (!_operators.IsDecided(conflict.Reduction))
            {
                Level level = ShiftsOnTie(tokenLevel) ? tokenLevel : _levels.Beside(tokenLevel, above: false);
                _operators.Assign(conflict.Reduction, level);
            }
        }
        else if (_operators.Of(conflict.Reduction) is { } productionLevel)
        {
            Level level = ShiftsOnTie(productionLevel) ? productionLevel : _levels.Beside(productionLevel, above: true);
            AddToLevel(conflict.Terminal, level);
        }
    }

    private static bool ShiftsOnTie(Level level) => level.Associativity == Associativity.Right;

    /// <summary>
    /// Gives a production its level: through the token that it takes its precedence from, or else by <c>%prec</c>.
    /// </summary>
    private void AssignReduction(Production reduction)
    {
        if (reduction.Precedence is not null || _operators.Of(reduction) is not { } level)
        {
            return;
        }

        Symbol? precedenceToken = PrecedenceTokenOf(reduction);
        if (precedenceToken is { } token && TryUseToken(token, level))
        {
            return;
        }

        if (CanAnnotate(reduction, level))
        {
            _annotations[reduction.Alternative] = NameOf(level, reduction);
        }
        else if (precedenceToken is { } shared && !_shapes.StartsWithOperand(reduction))
        {
            SharedLevels.Add(_grammar[shared].Display);
        }
    }

    /// <summary>
    /// Puts a production's token on a level, unless it has one. Returns false if it is on another level.
    /// </summary>
    private bool TryUseToken(Symbol token, Level level)
    {
        if (_operators.Of(token) is { } existing)
        {
            return existing == level;
        }

        // The line reads better in the order of the production: 'then' 'else'.
        int index = level.Rank == OperatorRank.Statement ? level.Added.Count(EndsReduction) : level.Added.Count;
        AddToLevel(token, level, index);
        return true;
    }

    private bool EndsReduction(string spelling) =>
        _reductions.Any(reduction => LastTokenOf(reduction) is { } last && _grammar[last].Spelling == spelling);

    /// <summary>
    /// One <c>%prec</c> covers all the productions of an alternative, so they must need the same level.
    /// </summary>
    private bool CanAnnotate(Production reduction, Level level) =>
        _definition.Dialect != Dialect.Course
        && _operators.TokenNamedByPrec(reduction) is null
        && _reductions.All(other => other.Alternative != reduction.Alternative || _operators.Of(other) == level);

    /// <summary>
    /// A member of a level for <c>%prec</c> to name: the operator's own token, or else an invented name.
    /// </summary>
    private string NameOf(Level level, Production production)
    {
        if (_shapes.StartsWithOperand(production) && level.Rank != OperatorRank.Application)
        {
            foreach (Symbol token in _shapes.FirstOf(production.Body[1]))
            {
                if (_operators.Of(token) == level)
                {
                    return _grammar[token].Spelling;
                }
            }
        }

        if (!_levelNames.TryGetValue(level, out string? name))
        {
            string preferred = level.Rank == OperatorRank.Application ? "Apply" : "Prefix";
            name = _names.Claim(_definition.Dialect == Dialect.Yacc ? preferred.ToUpperInvariant() : preferred);
            level.Added.Insert(0, name);
            _levelNames[level] = name;
        }

        return name;
    }

    /// <summary>
    /// A <c>%precedence</c> level does not resolve conflicts among its own members, so it gets an associativity.
    /// </summary>
    private void BreakTie(LrConflict conflict)
    {
        Level? level = _operators.Of(conflict.Terminal);
        if (level is { Associativity: Associativity.Unspecified } && _operators.Of(conflict.Reduction) == level)
        {
            level.Associativity = _shapes.IsDangling(conflict)
                ? Associativity.Right
                : OperatorCustoms.AssociativityOf(level.Rank ?? OperatorRank.Unknown);
        }
    }

    /// <summary>
    /// The token that a production takes its precedence from: the one that <c>%prec</c> names, or else its last.
    /// </summary>
    private Symbol? PrecedenceTokenOf(Production production) =>
        _definition.Alternatives[production.Alternative].PrecedenceOf is null
            ? LastTokenOf(production)
            : _operators.TokenNamedByPrec(production);

    /// <summary>The helper for a name and its soft keywords counts as that name.</summary>
    private Symbol? LastTokenOf(Production production) =>
        production
            .Body.Select(symbol => _grammar[symbol] is { IsHelper: true, SoftFor: { } name } ? name : symbol)
            .Where(_grammar.IsTerminal)
            .Cast<Symbol?>()
            .LastOrDefault();
}
