using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Cli.Invoking;

/// <summary>Starts the compiler's pipeline for a command. A grammar with errors ends the command.</summary>
internal static class Compilations
{
    extension(Invocation invocation)
    {
        public FixTools FixTools =>
            FrontEnds.FixToolsFor(invocation.FiniteLimits, invocation.Get(CommonOptions.Symbols));

        /// <summary>Compiles the file that the command's <c>grammar</c> argument names.</summary>
        public Compilation CompileGrammar(CompilationOptions options)
        {
            (SourceFile file, Notation notation) = invocation.Open(invocation.Get(CommonOptions.Grammar)!);
            SymbolStyle? style = invocation.Get(CommonOptions.Symbols);
            return invocation.Compile(FrontEnds.ForText(file, notation, invocation.FiniteLimits, style), options);
        }

        /// <summary>Compiles a grammar that the command has already read.</summary>
        public Compilation Compile(ParserDefinition definition, ParsingMethod? method)
        {
            var options = new CompilationOptions(invocation.Limits) { Method = method };
            return invocation.Compile(new FrontEnd(_ => definition, invocation.FixTools), options);
        }

        private Compilation Compile(FrontEnd frontEnd, CompilationOptions options) =>
            Compilation.Create(frontEnd, options, invocation.Diagnostics) ?? throw new RefusalException();
    }
}
