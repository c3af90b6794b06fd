using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Course;

namespace Parsergen.Tests.Support;

/// <summary>Grammars in course notation, with " / " between their lines.</summary>
internal static class Course
{
    public const string Arithmetic = "E -> T A / A -> + T A | ε / T -> O M / M -> * O M | ε / O -> ( E ) | nb";
    public const string French = "P -> SN SV / SN -> Det N / SV -> V SN / Det -> le / N -> chat | chien / V -> aime";

    public static string Text(string rules) => rules.Replace(" / ", "\n");

    public static ParserModel Model(string rules, ParsingMethod method = ParsingMethod.Lalr1) =>
        Load.Model(Text(rules), method, Notation.Cfg);

    public static PhraseGrammar Read(string text)
    {
        var diagnostics = new DiagnosticBag();
        return CourseReader.Read(new SourceFile("g.cfg", text), style: null, diagnostics)
            ?? throw new ArgumentException(
                string.Join('\n', diagnostics.Drain().Select(found => found.Message)) + "\n" + text
            );
    }

    /// <summary>Runs a command on a grammar.</summary>
    public static Outcome Run(string command, string rules, params string[] options)
    {
        using var box = new Sandbox();
        return box.Run([command, box.Write("g.cfg", Text(rules)), .. options]);
    }

    public static Outcome Json(string command, string rules, params string[] options) =>
        Run(command, rules, [.. options, "--format", "json"]);
}
