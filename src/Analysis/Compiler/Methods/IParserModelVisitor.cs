namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>
/// Work that differs between families of parsing methods, and that belongs to a later phase than the tables. A new
/// family adds a method here, and the compiler then lists each phase that must handle it.
/// </summary>
public interface IParserModelVisitor<out T>
{
    T Visit(LlModel model);

    T Visit(LrModel model);
}
