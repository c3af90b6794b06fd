namespace Parsergen.Generators.CSharp;

/// <summary>The access modifier of the generated top-level types.</summary>
public enum Visibility
{
    Public,
    Internal,
}
