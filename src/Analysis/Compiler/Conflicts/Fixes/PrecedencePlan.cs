using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// The precedence that settles a grammar's conflicts between operators, and its dangling ones. A conflict compares a
/// production with a token, so each operator's production and its first token must get the same level. What the author
/// has declared for either decides that level, and custom decides the rest.
/// </summary>
/// <remarks>There is one plan for a whole grammar, since a token can be on only one level.</remarks>
internal sealed class PrecedencePlan
{
    private readonly ParserDefinition _definition;
    private readonly Grammar _grammar;
    private readonly ConflictShapes _shapes;
    private readonly OperatorCustoms _customs;
    private readonly PrecedenceLevels _levels;
    private readonly NameScope _names;
    private readonly Dictionary<Symbol, Level> _tokens = [];
    private readonly Dictionary<Symbol, Level> _customary = [];
    private readonly Dictionary<Production, Level?> _productions = [];
    private readonly Dictionary<Level, string> _markers = [];
    private readonly List<Symbol> _doubtfulPrefixes = [];

    /// <summary>By alternative, the name that its new <c>%prec</c> gives.</summary>
    private readonly Dictionary<int, string> _annotations = [];

    public PrecedencePlan(LrModel model, ConflictShapes shapes, IReadOnlyList<LrConflict> conflicts)
    {
        _definition = model.Definition;
        _grammar = model.Grammar;
        _shapes = shapes;
        _customs = new OperatorCustoms(_grammar, shapes);
        _levels = new PrecedenceLevels(_definition);
        _names = new NameScope(
            _definition
                .Symbols.Concat(_definition.Alternatives.Select(one => one.PrecedenceOf).OfType<SymbolInfo>())
                .Select(symbol => symbol.Name)
        );
        RankDeclaredLevels();

        ILookup<bool, LrConflict> byShape = conflicts.ToLookup(shapes.IsDangling);
        foreach (IGrouping<Symbol, LrConflict> alike in byShape[false].GroupBy(conflict => conflict.Terminal))
        {
            PlaceLookahead(alike.Key, [.. alike.SelectMany(shapes.OperatorsOf).Distinct()]);
        }

        foreach (LrConflict conflict in byShape[true])
        {
            PlaceDangling(conflict);
        }

        // Where a prefix operator and an infix one end in the same token, the infix one keeps it.
        Production[] reductions = [.. conflicts.Select(conflict => conflict.Reduction).Distinct()];
        foreach (Production reduction in reductions.OrderByDescending(shapes.StartsWithOperand))
        {
            PlaceReduction(reduction, reductions);
        }

        foreach (LrConflict conflict in conflicts)
        {
            BreakTie(conflict);
        }
    }

    public bool FollowsCustom { get; private set; }

    /// <summary>The operators that have got a level, though custom does not settle which.</summary>
    public IEnumerable<string> Guessed =>
        _customary
            .Where(token => token.Value.Rank == OperatorRank.Unknown && _tokens.ContainsKey(token.Key))
            .Select(token => token.Key)
            .Union(_doubtfulPrefixes)
            .Select(token => _grammar[token].Display);

    /// <summary>The prefix operators that have to take the level of an infix one.</summary>
    public List<string> SharedLevels { get; } = [];

    public List<TextEdit>? ToEdits()
    {
        List<TextEdit>? edits = _levels.ToEdits();
        var text = new RuleText(_definition);
        foreach ((int alternative, string name) in _annotations)
        {
            edits?.Add(text.Annotate(_definition.Alternatives[alternative], $"%prec {name}"));
        }

        return edits;
    }

    private void RankDeclaredLevels()
    {
        IEnumerable<Production> operators = _grammar
            .Productions.Where(production =>
                _shapes.StartsWithOperand(production) || _shapes.EndsWithOperand(production)
            )
            .OrderByDescending(production =>
                _shapes.StartsWithOperand(production) && _shapes.EndsWithOperand(production)
            );
        foreach (Production production in operators)
        {
            if (DeclaredLevelOf(production) is { Rank: null } level && !HasOperatorRule(production))
            {
                OperatorRank rank = _customs.Of(production);
                level.Rank = rank == OperatorRank.Unknown ? null : rank;
            }
        }
    }

    private bool HasOperatorRule(Production production) =>
        _shapes.StartsWithOperand(production)
        && _shapes.EndsWithOperand(production)
        && production.Body.Length > 2
        && !_grammar.IsTerminal(production.Body[1])
        && production.Body[1] != production.Body[0];

    private Level? LevelOf(Symbol token) => _levels.Of(_grammar[token].Precedence) ?? _tokens.GetValueOrDefault(token);

    private Level? DeclaredLevelOf(Production production)
    {
        // The last token of a postfix operator, such as a closing bracket, says nothing about it.
        bool counts =
            _shapes.EndsWithOperand(production)
            || _definition.Alternatives[production.Alternative].PrecedenceOf is not null;
        Level? own = counts ? _levels.Of(production.Precedence) : null;
        return own
            ?? (_shapes.StartsWithOperand(production) ? _levels.Of(_grammar[production.Body[1]].Precedence) : null);
    }

    /// <summary>The level that an operator is meant to have. Null if it stands for operators of several levels.</summary>
    private Level? LevelOf(Production production)
    {
        if (!_productions.TryGetValue(production, out Level? level))
        {
            level = DeclaredLevelOf(production) ?? CustomaryLevelOf(production);
            _productions[production] = level;
        }

        return level;
    }

    private Level? CustomaryLevelOf(Production production)
    {
        // %prec '+' says that the production is on a level with the operator '+'.
        if (NamedByPrec(production) is { } named && _customs.OfInfix(named) != OperatorRank.Unknown)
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
        Level? level = LevelOf(token) ?? _customary.GetValueOrDefault(token);
        if (level is null)
        {
            level = _levels.For(_customs.OfInfix(token));
            _customary[token] = level;
            FollowsCustom = true;
        }

        return level;
    }

    private void Place(Symbol token, Level level)
    {
        _tokens[token] = level;
        level.Added.Add(_grammar[token].Spelling);
    }

    /// <summary>Puts a token on the level of the operators that it starts.</summary>
    private void PlaceLookahead(Symbol token, Production[] operators)
    {
        if (LevelOf(token) is not null)
        {
            return;
        }

        Production[] direct = Array.FindAll(operators, production => production.Body[1] == token);
        Production[] started = direct is [] ? operators : direct;
        if (Array.Exists(started, OverridesItsOperators))
        {
            return;
        }

        Level[] declared = [.. started.Select(DeclaredLevelOf).OfType<Level>().Distinct()];
        Level? level = declared.Length switch
        {
            0 => LevelOf(started.MaxBy(_shapes.EndsWithOperand)!),
            1 => declared[0],
            _ => null,
        };
        if (level is not null)
        {
            Place(token, level);
        }
    }

    /// <summary>Whether one %prec covers a rule of operators, to which the author has given other levels.</summary>
    private bool OverridesItsOperators(Production production) =>
        HasOperatorRule(production)
        && production.Precedence is { } own
        && _shapes.FirstOf(production.Body[1]).Any(token => _grammar[token].Precedence is { } other && other != own);

    /// <summary>Has the token shifted, so that it goes with the nearest form that can take it.</summary>
    private void PlaceDangling(LrConflict conflict)
    {
        if (LevelOf(conflict.Terminal) is { } token)
        {
            if (DeclaredLevelOf(conflict.Reduction) is null && !_productions.ContainsKey(conflict.Reduction))
            {
                bool shiftsOnTie = token.Associativity == Associativity.Right;
                _productions[conflict.Reduction] = shiftsOnTie ? token : _levels.Beside(token, above: false);
            }
        }
        else if (LevelOf(conflict.Reduction) is { } form)
        {
            Place(
                conflict.Terminal,
                form.Associativity == Associativity.Right ? form : _levels.Beside(form, above: true)
            );
        }
    }

    /// <summary>Gives a production its level: through the token that it takes one from, or else by %prec.</summary>
    private void PlaceReduction(Production reduction, Production[] reductions)
    {
        if (reduction.Precedence is not null || LevelOf(reduction) is not { } level)
        {
            return;
        }

        Alternative source = _definition.Alternatives[reduction.Alternative];
        Symbol? donor = source.PrecedenceOf is null ? LastTokenOf(reduction) : NamedByPrec(reduction);
        if (donor is { } free && LevelOf(free) is null)
        {
            // It reads better in the order of the production: 'then' 'else'.
            _tokens[free] = level;
            int place = level.Rank == OperatorRank.Statement ? level.Added.Count(IsPlacedDonor) : level.Added.Count;
            level.Added.Insert(place, _grammar[free].Spelling);
            return;
        }

        if (donor is { } taken && LevelOf(taken) == level)
        {
            return;
        }

        bool canAnnotate =
            _definition.Dialect != Dialect.Course
            && NamedByPrec(reduction) is null
            && reductions.All(other => other.Alternative != reduction.Alternative || LevelOf(other) == level);
        if (canAnnotate)
        {
            _annotations[source.Index] = NameOf(level, reduction);
        }
        else if (donor is { } shared && !_shapes.StartsWithOperand(reduction))
        {
            SharedLevels.Add(_grammar[shared].Display);
        }

        bool IsPlacedDonor(string spelling) =>
            reductions.Any(other => LastTokenOf(other) is { } last && _grammar[last].Spelling == spelling);
    }

    /// <summary>Something on a level for %prec to name: the operator's own token, or else a name made for it.</summary>
    private string NameOf(Level level, Production production)
    {
        if (_shapes.StartsWithOperand(production) && level.Rank != OperatorRank.Application)
        {
            foreach (Symbol token in _shapes.FirstOf(production.Body[1]).Where(token => LevelOf(token) == level))
            {
                return _grammar[token].Spelling;
            }
        }

        if (!_markers.TryGetValue(level, out string? marker))
        {
            string wish = level.Rank == OperatorRank.Application ? "Apply" : "Prefix";
            marker = _names.Claim(_definition.Dialect == Dialect.Yacc ? wish.ToUpperInvariant() : wish);
            level.Added.Insert(0, marker);
            _markers[level] = marker;
        }

        return marker;
    }

    /// <summary>A level of %precedence leaves the conflicts among its own members.</summary>
    private void BreakTie(LrConflict conflict)
    {
        Level? level = LevelOf(conflict.Terminal);
        if (level is { Associativity: Associativity.Unspecified } && LevelOf(conflict.Reduction) == level)
        {
            level.Associativity = _shapes.IsDangling(conflict)
                ? Associativity.Right
                : OperatorCustoms.AssociativityOf(level.Rank ?? OperatorRank.Unknown);
        }
    }

    private Symbol? LastTokenOf(Production production) =>
        production
            .Body.Select(symbol => _grammar[symbol] is { IsHelper: true, SoftFor: { } name } ? name : symbol)
            .Where(_grammar.IsTerminal)
            .Cast<Symbol?>()
            .LastOrDefault();

    private Symbol? NamedByPrec(Production production) =>
        _definition.Alternatives[production.Alternative].PrecedenceOf is { } named
            ? _grammar
                .Terminals.Cast<Symbol?>()
                .FirstOrDefault(token => _grammar[token!.Value].Spelling == named.Spelling)
            : null;
}
