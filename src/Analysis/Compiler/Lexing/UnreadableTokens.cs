using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>Warns of the places where the rules need a token, and the lexer is never in a mode that has it.</summary>
internal sealed class UnreadableTokens(ParserDefinition definition, ModeFlow flow, DiagnosticBag diagnostics)
{
    /// <summary>How many modes of the stack to follow. If that is too much work, the next depth is tried.</summary>
    private static readonly int[] Depths = [5, 3, 1];

    private readonly ILookup<Element.Reference, int> _deadEnds = flow.DeadEnds;

    public static void Report(
        ParserDefinition definition,
        LexerAutomaton lexer,
        Limits limits,
        DiagnosticBag diagnostics
    )
    {
        foreach (int depth in Depths)
        {
            if (ModeFlow.Compute(definition, new ModeTransitions(definition, lexer, depth), limits) is { } flow)
            {
                new UnreadableTokens(definition, flow, diagnostics).Report();
                return;
            }
        }
    }

    private void Report()
    {
        bool hasWarned = false;
        List<(Element.Reference Use, ModeFlow.Obstacle Cause)> consequences = [];
        foreach (IGrouping<Element.Reference, int> deadEnd in _deadEnds)
        {
            Element.Reference use = deadEnd.Key;
            if (definition.IsTerminal(use.Symbol))
            {
                Warn(use, use.Symbol, deadEnd);
                hasWarned = true;
                continue;
            }

            // A rule that works elsewhere may fail here. But if a place inside it always fails, that is the mistake.
            ModeFlow.Obstacle[] obstacles = [.. flow.ObstaclesIn(use.Symbol, deadEnd.First())];
            if (Array.Find(obstacles, obstacle => definition.IsTerminal(obstacle.Use.Symbol)) is not { } cause)
            {
                continue;
            }

            if (obstacles.Any(obstacle => obstacle.Use != use && _deadEnds.Contains(obstacle.Use)))
            {
                consequences.Add((use, cause));
                continue;
            }

            Warn(use, cause.Use.Symbol, [cause.State]);
            hasWarned = true;
        }

        // Rules that use one another can each pass the blame on.
        if (!hasWarned && consequences is [var first, ..])
        {
            Warn(first.Use, first.Cause.Use.Symbol, [first.Cause.State]);
        }
    }

    /// <param name="use">The token, or a rule that needs it.</param>
    /// <param name="token">The token.</param>
    /// <param name="states">The states in which it is needed.</param>
    private void Warn(Element.Reference use, Symbol token, IEnumerable<int> states)
    {
        int[] modes = [.. states.Select(flow.Transitions.ModeOf).Distinct().Order()];
        string name = use.Symbol == token ? use.Location.Text : definition[token].Spelling;
        string inMode = $"the lexer is in mode {NamesOf(modes, "or")}";
        string message =
            use.Symbol == token
                ? $"{name} cannot be read here: {inMode}"
                : $"'{definition[use.Symbol].Name}' cannot match here: it needs {name} where {inMode}";
        diagnostics.Warning(
            DiagnosticCode.TokenInOtherMode,
            use.Location,
            message,
            $"{name} is a token only in mode {NamesOf(flow.Transitions.ModesOf(token), "and")}.",
            Advice(token, modes[0])
        );
    }

    private string Advice(Symbol token, int mode)
    {
        LexerRule[] rules = [.. definition.Lexer.Rules.Where(rule => rule.Terminal == token)];
        string modeName = definition.Lexer.Modes[mode];
        if (rules.Any(rule => rule.Modes.Contains(mode)))
        {
            return $"In mode {modeName}, other tokens take every text that it matches. Declare it before them.";
        }

        // A literal in a rule means the first token that has its text, as the opening quote of a string is.
        LexerRule? namesake = definition.Lexer.Rules.FirstOrDefault(other =>
            other.Modes.Contains(mode)
            && other.Terminal is { } terminal
            && definition[terminal].Literal is { } text
            && text == definition[token].Literal
        );
        if (namesake is not null)
        {
            return $"In mode {modeName}, that text is the token {namesake.Name}. Write {namesake.Name} in its place.";
        }

        // A literal that only the rules mention is named by its own spelling.
        string spelling = definition[token].Spelling;
        string declaration = spelling is ['\'' or '"', ..]
            ? $"give it a name and both modes: %token {FreeName()} {spelling} %in {LexerDefinition.DefaultMode} {modeName}"
            : $"declare {spelling} again with %in {modeName}";
        return $"If the lexer should be in another mode here, check %push and %pop. Otherwise {declaration}";
    }

    private string FreeName() =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"Literal{number}")
            .First(name =>
                definition.Symbols.All(symbol => symbol.Name != name)
                && definition.Lexer.Rules.All(rule => rule.Name != name)
            );

    private string NamesOf(IEnumerable<int> modes, string conjunction) =>
        Wording.List([.. modes.Select(mode => definition.Lexer.Modes[mode])], conjunction);
}
