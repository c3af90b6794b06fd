using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Naming;

/// <summary>
/// Gives unique names to constants, fields, variables and labels that only generated code sees.
/// </summary>
/// <remarks>
/// Such a name must be declared inside a method or inside a private nested type, or follow the reserved prefix
/// <c>Pg</c> or <c>_pg</c>. The parser and the node classes are partial, and the user's half may have any other name.
/// </remarks>
internal sealed class PrivateNameScope(params IEnumerable<string> reserved)
{
    /// <summary>
    /// A grammar's names may have any length, but the C# compiler limits the length of a member's name.
    /// </summary>
    private const int MaxPartLength = 40;

    /// <summary>A constant with one of these names would hide an inherited member, which is a warning.</summary>
    private static readonly string[] ObjectMembers =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    private readonly NameScope _scope = new(reserved);

    /// <summary>Returns a scope for the constants of static classes. A member cannot have its class's name.</summary>
    public static PrivateNameScope ForConstants(params string[] reserved) => new([.. ObjectMembers, .. reserved]);

    /// <summary>Cuts an identifier to the length that one part of a private name may have.</summary>
    public static string Shorten(string identifier) =>
        identifier.Length <= MaxPartLength ? identifier : identifier[..MaxPartLength];

    /// <summary>Turns any text into a short and unique ending for an identifier.</summary>
    public string ClaimFor(string text) => Claim(Shorten(CSharpText.IdentifierPart(text)));

    /// <summary>Returns the name if it is free, and otherwise adds <c>_2</c>, <c>_3</c> and so on.</summary>
    public string Claim(string name)
    {
        string freeName = _scope.IsFree(name) ? name : _scope.Next($"{name}_", 2);
        return _scope.Claim(freeName);
    }
}
