using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>Hands out the names of one C# scope, apart from those of the generated machinery.</summary>
internal sealed class MemberScope(params IEnumerable<string> reserved)
{
    private readonly NameScope _scope = new(reserved);

    // The machinery's own names start with Pg and a capital, and hold no underscore.
    public string Claim(params string[] wishes) =>
        _scope.Claim([.. wishes.Select(name => name is ['P', 'g', >= 'A' and <= 'Z', ..] ? $"{name}_" : name)]);
}
