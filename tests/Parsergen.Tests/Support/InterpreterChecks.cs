using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Tests.Support;

/// <summary>Checks generated parsers against the interpreter.</summary>
internal static class InterpreterChecks
{
    /// <summary>Each of the <see cref="CSharpCompiler.Probes"/> must give the interpreter's tree or errors.</summary>
    public static void ShouldAgree(ParserModel model, Func<string, string>[] generated, IEnumerable<string> inputs)
    {
        var interpreter = new TableParser(model);
        foreach (string input in inputs)
        {
            string expected = interpreter.Run(input).Describe(model.Definition);
            foreach (Func<string, string> probe in generated)
            {
                probe(input).ShouldBe(expected, $"on '{input}' with\n{model.Definition.File.Text}");
            }
        }
    }
}
