using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Machines.Finite;
using Parsergen.GrammarDsl.Machines.Pushdown;

namespace Parsergen.GrammarDsl;

/// <summary>Writes a language in the text notation of its form, which reads back.</summary>
public static class LanguageWriter
{
    public static IEnumerable<string> Write(Language language) =>
        language switch
        {
            Language.OfGrammar given => CourseWriter.Write(given.Grammar),
            Language.OfAutomaton given => FaFormat.Write(given.Automaton),
            Language.OfPushdown given => PdaFormat.Write(given.Automaton),
            _ => [((Language.OfExpression)language).Written.Spell()],
        };
}
