namespace Parsergen.Generators.CSharp;

/// <summary>The parts of a generated file that depend on the parsing method.</summary>
/// <param name="Template">The template that writes <c>PgRun</c>, the method that parses.</param>
/// <param name="Code">The view for that template, or null if <c>PgRun</c> only runs the table.</param>
/// <param name="Table">The parse table. Every parser carries one, to explain its errors.</param>
internal sealed record MethodView(string Template, object? Code, ParseTableView Table)
{
    /// <summary>The enums that the template switches on.</summary>
    public Type[] Enums { get; init; } = [];

    /// <summary>Whether the parser uses the thread's stack for nested input.</summary>
    public bool IsRecursive { get; init; }
}
