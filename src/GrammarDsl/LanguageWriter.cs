using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Machines.Finite;
using Parsergen.GrammarDsl.Machines.Pushdown;

namespace Parsergen.GrammarDsl;

/// <summary>Writes a language as text that <see cref="LanguageReader"/> reads back.</summary>
public static class LanguageWriter
{
    /// <summary>The lines of a .cfg, .fa, .pda or .re file, whichever suits the form of the language.</summary>
    public static IEnumerable<string> Write(Language language) =>
        language switch
        {
            Language.OfGrammar grammar => CourseWriter.Write(grammar.Grammar),
            Language.OfAutomaton finite => FaWriter.Write(finite.Automaton),
            Language.OfPushdown pushdown => PdaWriter.Write(pushdown.Automaton),
            Language.OfExpression expression => [expression.Written.Spell()],
            _ => throw new ArgumentException("The language has a form that has no writer.", nameof(language)),
        };
}
