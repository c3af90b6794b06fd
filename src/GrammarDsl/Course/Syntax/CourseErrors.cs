namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>The texts that several errors about course notation share.</summary>
internal static class CourseErrors
{
    public const string NoArrow = "this line has no arrow";
    public const string RuleForm = "A rule reads: S -> a S b | ε";
}
