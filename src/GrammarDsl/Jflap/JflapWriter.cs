using System.Text;
using System.Xml;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>
/// Writes a file that JFLAP 7.1 opens. Each symbol there is one character, so longer nonterminals and stack symbols are
/// renamed.
/// </summary>
public sealed class JflapWriter(Language language, StepLog log, DiagnosticBag diagnostics)
{
    private const string XmlDeclaration = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>""";

    private Location WholeFile => Location.Of(language.File.Path);

    /// <summary>Returns the lines of the file.</summary>
    /// <exception cref="ObstacleException">JFLAP cannot represent the language.</exception>
    public IEnumerable<string> Write()
    {
        RequireSingleCharacterLetters();
        return [XmlDeclaration, .. FormatLines(BuildRoot())];
    }

    private static XElement Structure(string type, params IEnumerable<XElement> content) =>
        new("structure", new XElement("type", type), content);

    private static string[] FormatLines(XElement root)
    {
        var text = new StringBuilder();
        var settings = new XmlWriterSettings
        {
            Indent = true,
            OmitXmlDeclaration = true,
            NewLineChars = "\n",

            // A letter may be a carriage return, which XML keeps only as a character reference.
            NewLineHandling = NewLineHandling.Entitize,
        };
        using (var writer = XmlWriter.Create(text, settings))
        {
            root.WriteTo(writer);
        }

        return text.ToString().Split('\n');
    }

    private void RequireSingleCharacterLetters()
    {
        foreach (string letter in language.Letters)
        {
            if (letter.Length != 1 || !XmlConvert.IsXmlChar(letter[0]))
            {
                throw new ObstacleException(
                    WholeFile,
                    $"each of JFLAP's letters is one printable character, and {Wording.Quote(letter)} is not"
                );
            }
        }
    }

    private XElement BuildRoot()
    {
        var automatonWriter = new JflapAutomatonWriter(WholeFile, diagnostics);
        switch (language)
        {
            case Language.OfGrammar grammar:
                RequireNoCapitalTerminal();
                return Structure("grammar", JflapGrammarWriter.Write(grammar.Grammar, WholeFile, diagnostics));
            case Language.OfPushdown pushdown:
                PushdownAutomaton byFinalState = pushdown.Automaton.ByFinalState(Jflap7Reader.StackBottom);
                return Structure("pda", automatonWriter.Write(byFinalState));
            case Language.OfExpression when TryFormatExpression() is { } expression:
                return Structure("re", new XElement("expression", expression));
            default:
                return Structure("fa", automatonWriter.Write(language.ToAutomaton(log)));
        }
    }

    private void RequireNoCapitalTerminal()
    {
        string? capital = language.Letters.FirstOrDefault(JflapGrammar.IsCapital);
        if (capital is not null)
        {
            throw new ObstacleException(WholeFile, $"JFLAP would take the terminal '{capital}' for a nonterminal");
        }
    }

    /// <summary>Returns null if JFLAP's syntax cannot express it, so that it must be written as an automaton.</summary>
    private string? TryFormatExpression() =>
        language.Letters.All(JflapExpressionWriter.CanWriteLetter)
            ? JflapExpressionWriter.Write(language.ToExpression(log))
            : null;
}
