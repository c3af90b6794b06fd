namespace Parsergen.Analysis.Core.Diagnostics;

public enum Severity
{
    Note,
    Warning,
    Error,
}
