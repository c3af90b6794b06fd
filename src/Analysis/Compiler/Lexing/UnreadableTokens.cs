using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>Warns where a rule needs a token, but the lexer is never in a mode that has that token.</summary>
internal sealed class UnreadableTokens(ParserDefinition definition, ModeFlow flow, DiagnosticBag diagnostics)
{
    /// <summary>
    /// How many entries of the mode stack to follow. If the analysis takes too many steps at one depth, the next is
    /// tried. If it does so at all depths, nothing is reported.
    /// </summary>
    private static readonly int[] StackDepths = [5, 3, 1];

    private readonly ILookup<Element.Reference, int> _deadEnds = flow.FindDeadEnds();

    public static void Report(
        ParserDefinition definition,
        LexerAutomaton lexer,
        Limits limits,
        DiagnosticBag diagnostics
    )
    {
        foreach (int depth in StackDepths)
        {
            var transitions = new ModeTransitions(definition, lexer, depth);
            if (ModeFlow.Compute(definition, transitions, limits) is { } flow)
            {
                new UnreadableTokens(definition, flow, diagnostics).ReportDeadEnds();
                return;
            }
        }
    }

    /// <summary>Warns of the dead ends that are not just the consequence of another dead end.</summary>
    private void ReportDeadEnds()
    {
        List<Finding> findings = [.. _deadEnds.Select(Explain).OfType<Finding>()];
        List<Finding> causes = findings.FindAll(finding => !finding.IsConsequence);

        // If rules use one another, each dead end can be the consequence of another. Then the first is reported.
        IEnumerable<Finding> reported = causes.Count > 0 ? causes : findings.Take(1);
        foreach (Finding finding in reported)
        {
            Warn(finding);
        }
    }

    /// <summary>Finds the token that cannot be read at a dead end. Returns null if no token is to blame.</summary>
    private Finding? Explain(IGrouping<Element.Reference, int> deadEnd)
    {
        Element.Reference use = deadEnd.Key;
        if (definition.IsTerminal(use.Symbol))
        {
            return new Finding(use, use.Symbol, [.. deadEnd], IsConsequence: false);
        }

        ModeFlow.Obstacle[] obstacles = [.. flow.ObstaclesIn(use.Symbol, deadEnd.First())];
        ModeFlow.Obstacle? token = Array.Find(obstacles, obstacle => definition.IsTerminal(obstacle.Use.Symbol));
        if (token is null)
        {
            return null;
        }

        // If the rule works elsewhere, this use is the mistake. If a use inside the rule always fails, that one is.
        bool hasDeadEndInside = obstacles.Any(obstacle => obstacle.Use != use && _deadEnds.Contains(obstacle.Use));
        return new Finding(use, token.Use.Symbol, [token.State], IsConsequence: hasDeadEndInside);
    }

    private void Warn(Finding finding)
    {
        Element.Reference use = finding.Use;
        int[] modes = [.. finding.States.Select(flow.Transitions.ModeOf).Distinct().Order()];
        bool isUseOfToken = use.Symbol == finding.Token;
        string tokenName = isUseOfToken ? use.Location.Text : definition[finding.Token].Spelling;
        string inMode = $"the lexer is in mode {FormatModes(modes, "or")}";
        string message = isUseOfToken
            ? $"{tokenName} cannot be read here: {inMode}"
            : $"'{definition[use.Symbol].Name}' cannot match here: it needs {tokenName} where {inMode}";
        diagnostics.Warning(
            DiagnosticCode.TokenInOtherMode,
            use.Location,
            message,
            $"{tokenName} is a token only in mode {FormatModes(flow.Transitions.ModesOf(finding.Token), "and")}.",
            Advice(finding.Token, modes[0])
        );
    }

    /// <summary>Says how to make a token readable in a mode.</summary>
    private string Advice(Symbol token, int mode)
    {
        string modeName = definition.Lexer.Modes[mode];
        LexerRule[] rulesOfMode = [.. definition.Lexer.Rules.Where(rule => rule.Modes.Contains(mode))];
        if (rulesOfMode.Any(rule => rule.Terminal == token))
        {
            return $"In mode {modeName}, other tokens take every text that it matches. Declare it before them.";
        }

        // A literal in a rule means the first token that has its text. So '"' means the token that opens a string, even
        // where the author meant the token that closes it.
        if (Array.Find(rulesOfMode, rule => HasSameLiteral(rule, token)) is { } sameText)
        {
            return $"In mode {modeName}, that text is the token {sameText.Name}. Write {sameText.Name} in its place.";
        }

        string spelling = definition[token].Spelling;
        bool isUnnamedLiteral = spelling is ['\'' or '"', ..];
        string bothModes = $"{LexerDefinition.DefaultMode} {modeName}";
        string declaration = isUnnamedLiteral
            ? $"give it a name and both modes: %token {UnusedTokenName()} {spelling} %in {bothModes}"
            : $"declare {spelling} again with %in {modeName}";
        return $"If the lexer should be in another mode here, check %push and %pop. Otherwise {declaration}";
    }

    private bool HasSameLiteral(LexerRule rule, Symbol token)
    {
        string? literal = definition[token].Literal;
        return literal is not null && rule.Terminal is { } terminal && definition[terminal].Literal == literal;
    }

    /// <summary>Returns the first of Literal1, Literal2 and so on that the grammar does not declare.</summary>
    private string UnusedTokenName()
    {
        int number = 1;
        while (IsDeclared($"Literal{number}"))
        {
            number++;
        }

        return $"Literal{number}";
    }

    private bool IsDeclared(string name) =>
        definition.Symbols.Any(symbol => symbol.Name == name) || definition.Lexer.Rules.Any(rule => rule.Name == name);

    private string FormatModes(IEnumerable<int> modes, string conjunction) =>
        Wording.List([.. modes.Select(mode => definition.Lexer.Modes[mode])], conjunction);

    /// <summary>A dead end and its cause.</summary>
    /// <param name="Use">The use of the token, or of a rule that needs the token.</param>
    /// <param name="Token">The token that cannot be read.</param>
    /// <param name="States">The states in which the token is needed.</param>
    /// <param name="IsConsequence">Whether the use is of a rule that has another dead end inside it.</param>
    private sealed record Finding(Element.Reference Use, Symbol Token, int[] States, bool IsConsequence);
}
