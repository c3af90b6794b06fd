namespace Parsergen.Generators.CSharp.Results;

/// <summary>A rule whose value a parser gives to its caller.</summary>
/// <param name="Name">The rule's name in generated code.</param>
/// <param name="Type">The type of its value, or the class of its nodes.</param>
/// <param name="Store">The name of the store that holds its value, or null if it makes a node.</param>
internal sealed record ResultView(string Name, string Type, string? Store);
