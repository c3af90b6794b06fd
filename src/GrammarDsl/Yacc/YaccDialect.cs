namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The tool that a file was written for, as far as its directives show.</summary>
internal enum YaccDialect
{
    /// <summary>The file has no directive that belongs to only one of the tools.</summary>
    Unknown,
    Bison,
    Gppg,
}
