using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>A definition, with the results of the passes that are the same for every parsing method.</summary>
internal sealed class CheckedDefinition
{
    private readonly Lazy<LexerAutomaton> _lexer;
    private readonly Limits _limits;
    private readonly DiagnosticBag _diagnostics;

    /// <summary>Checks the labels, the actions and the lexer.</summary>
    public CheckedDefinition(ParserDefinition definition, Limits limits, DiagnosticBag diagnostics)
    {
        _limits = limits;
        _diagnostics = diagnostics;
        Definition = definition;
        Semantics = Semantics.Of(definition, diagnostics);

        // A lexer that the author did not write has no mistakes to find, and only generated code needs it.
        _lexer =
            definition.Input == InputStyle.Lexer
                ? new(LexerAutomaton.Build(definition.Lexer, limits, diagnostics))
                : new(() => LexerAutomaton.Build(definition.Lexer, limits, new DiagnosticBag()));
    }

    public ParserDefinition Definition { get; }

    public Semantics Semantics { get; }

    public LexerAutomaton Lexer => _lexer.Value;

    /// <summary>Runs the checks that need the BNF. Returns false if any check so far has found an error.</summary>
    public bool CheckRules(Grammar grammar)
    {
        RuleChecks.Run(Definition, grammar, _diagnostics);
        if (_diagnostics.HasErrors)
        {
            return false;
        }

        if (Definition.Lexer.Modes.Length > 1)
        {
            UnreadableTokens.Report(Definition, Lexer, _limits, _diagnostics);
        }

        return true;
    }
}
