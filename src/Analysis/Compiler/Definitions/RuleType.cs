using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>The C# type of a rule's value. Two are equal if they differ only in white space and comments.</summary>
public sealed partial record RuleType(Location Location)
{
    /// <summary>The type on one line, without comments.</summary>
    public string Text { get; } = SpaceAndComments.Replace(Location.Text, " ").Trim();

    [GeneratedRegex(@"(\s|//[^\r\n]*|/\*.*?\*/)+", RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex SpaceAndComments { get; }

    private string TextWithoutSpaces => Text.Replace(" ", "");

    public bool Equals(RuleType? other) => TextWithoutSpaces == other?.TextWithoutSpaces;

    public override int GetHashCode() => TextWithoutSpaces.GetHashCode(StringComparison.Ordinal);
}
