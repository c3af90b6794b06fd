namespace Parsergen.Generators.CSharp;

/// <summary>The runtime's class for a parse table.</summary>
internal enum ParseTableKind
{
    Ll,
    Lr,
}
