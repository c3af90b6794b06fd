using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>
/// Works out the precedence level that each operator is meant to have. What the author has declared comes first, and
/// convention decides the rest. It also records the levels that a <see cref="PrecedencePlan"/> gives to tokens.
/// </summary>
internal sealed class OperatorLevels
{
    private readonly ParserDefinition _definition;
    private readonly Grammar _grammar;
    private readonly ConflictShapes _shapes;
    private readonly OperatorCustoms _customs;
    private readonly PrecedenceLevels _levels;

    /// <summary>The tokens that the plan has put on a level.</summary>
    private readonly Dictionary<Symbol, Level> _assignedTokens = [];

    /// <summary>The level that convention gives to an infix token, whether or not the plan has put it there.</summary>
    private readonly Dictionary<Symbol, Level> _conventionalTokens = [];
    private readonly Dictionary<Production, Level?> _productions = [];
    private readonly List<Symbol> _doubtfulPrefixes = [];

    public OperatorLevels(LrModel model, ConflictShapes shapes, PrecedenceLevels levels)
    {
        _definition = model.Definition;
        _grammar = model.Grammar;
        _shapes = shapes;
        _customs = new OperatorCustoms(_grammar, shapes);
        _levels = levels;
        RankDeclaredLevels();
    }

    /// <summary>Whether convention has decided the level of any operator.</summary>
    public bool FollowsCustom { get; private set; }

    /// <summary>The operators that have been given a level, although convention does not say which.</summary>
    public IEnumerable<Symbol> Guessed =>
        _conventionalTokens
            .Where(entry => entry.Value.Rank == OperatorRank.Unknown && _assignedTokens.ContainsKey(entry.Key))
            .Select(entry => entry.Key)
            .Union(_doubtfulPrefixes);

    /// <summary>The level that the author or the plan has given to a token; null if it has none yet.</summary>
    public Level? Of(Symbol token) =>
        _levels.Of(_grammar[token].Precedence) ?? _assignedTokens.GetValueOrDefault(token);

    /// <summary>
    /// The level that an operator is meant to have; null if it stands for operators of several levels.
    /// </summary>
    public Level? Of(Production production)
    {
        if (!_productions.TryGetValue(production, out Level? level))
        {
            level = DeclaredLevelOf(production) ?? ConventionalLevelOf(production);
            _productions[production] = level;
        }

        return level;
    }

    /// <summary>Whether the author or an earlier step has decided the level of a production.</summary>
    public bool IsDecided(Production production) =>
        DeclaredLevelOf(production) is not null || _productions.ContainsKey(production);

    public void Assign(Symbol token, Level level) => _assignedTokens[token] = level;

    public void Assign(Production production, Level level) => _productions[production] = level;

    /// <summary>The level that the author has given to a production, or else to its operator token.</summary>
    public Level? DeclaredLevelOf(Production production)
    {
        // The last token of a postfix operator, such as a closing bracket, says nothing about the operator.
        bool hasPrec = _definition.Alternatives[production.Alternative].PrecedenceOf is not null;
        if ((hasPrec || _shapes.EndsWithOperand(production)) && _levels.Of(production.Precedence) is { } own)
        {
            return own;
        }

        return _shapes.StartsWithOperand(production) ? _levels.Of(_grammar[production.Body[1]].Precedence) : null;
    }

    /// <summary>
    /// Whether a production is like <c>E -> E Op E</c>, with a rule where the operator token would be.
    /// </summary>
    public bool HasOperatorRule(Production production) =>
        IsInfix(production)
        && production.Body.Length > 2
        && !_grammar.IsTerminal(production.Body[1])
        && production.Body[1] != production.Body[0];

    /// <summary>
    /// The token that a production's <c>%prec</c> names; null if it has none, or names something else.
    /// </summary>
    public Symbol? TokenNamedByPrec(Production production)
    {
        if (_definition.Alternatives[production.Alternative].PrecedenceOf is not { } named)
        {
            return null;
        }

        return _grammar
            .Terminals.Where(token => _grammar[token].Spelling == named.Spelling)
            .Cast<Symbol?>()
            .FirstOrDefault();
    }

    private bool IsInfix(Production production) =>
        _shapes.StartsWithOperand(production) && _shapes.EndsWithOperand(production);

    /// <summary>
    /// Gives each of the author's levels the conventional rank of one of its operators, so that new levels can be put
    /// in order among them. Infix operators are the better guide, so they are tried first.
    /// </summary>
    private void RankDeclaredLevels()
    {
        IEnumerable<Production> operators = _grammar
            .Productions.Where(production =>
                _shapes.StartsWithOperand(production) || _shapes.EndsWithOperand(production)
            )
            .OrderByDescending(IsInfix);
        foreach (Production production in operators)
        {
            if (DeclaredLevelOf(production) is { Rank: null } level && !HasOperatorRule(production))
            {
                OperatorRank rank = _customs.Of(production);
                level.Rank = rank == OperatorRank.Unknown ? null : rank;
            }
        }
    }

    private Level? ConventionalLevelOf(Production production)
    {
        // "%prec '+'" says that the production is on the same level as the operator '+'.
        if (TokenNamedByPrec(production) is { } named && _customs.OfInfix(named) != OperatorRank.Unknown)
        {
            return LevelOfInfix(named);
        }

        if (HasOperatorRule(production))
        {
            Level[] levels = [.. _shapes.FirstOf(production.Body[1]).Select(LevelOfInfix).Distinct()];
            return levels.Length == 1 ? levels[0] : null;
        }

        if (_customs.DoubtfulPrefixOf(production) is { } prefix)
        {
            _doubtfulPrefixes.Add(prefix);
        }

        OperatorRank rank = _customs.Of(production);
        FollowsCustom |= rank != OperatorRank.Statement;
        return rank == OperatorRank.Unknown ? LevelOfInfix(production.Body[1]) : _levels.For(rank);
    }

    private Level LevelOfInfix(Symbol token)
    {
        Level? level = Of(token) ?? _conventionalTokens.GetValueOrDefault(token);
        if (level is null)
        {
            level = _levels.For(_customs.OfInfix(token));
            _conventionalTokens[token] = level;
            FollowsCustom = true;
        }

        return level;
    }
}
