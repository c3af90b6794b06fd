using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp.Naming;

/// <summary>Gives unique names to the members of one C# type that users see.</summary>
internal sealed class MemberScope(params IEnumerable<string> reserved)
{
    private readonly NameScope _scope = new(reserved);

    /// <summary>Returns the first candidate that is free. If none is, the first one gets a number.</summary>
    public string Claim(params string[] candidates) => _scope.Claim([.. candidates.Select(AvoidGeneratorNames)]);

    // The generator's own members start with Pg and a capital, and contain no underscore.
    private static string AvoidGeneratorNames(string name) =>
        name is ['P', 'g', >= 'A' and <= 'Z', ..] ? $"{name}_" : name;
}
