namespace Parsergen.Generators.CSharp.Naming;

/// <summary>An integer constant in generated code.</summary>
internal sealed record ConstantView(string Name, int Value)
{
    /// <summary>Returns a constant for each name, whose value is the name's index.</summary>
    public static ConstantView[] Numbered(IEnumerable<string> names) =>
        [.. names.Select((name, index) => new ConstantView(name, index))];
}
