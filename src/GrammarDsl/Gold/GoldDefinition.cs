using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>One definition in a GOLD file.</summary>
/// <param name="Left">The name. It has several tokens for a group, as in <c>Comment Start</c>.</param>
/// <param name="Operator">The token <c>=</c>, <c>::=</c> or <c>@=</c>.</param>
/// <param name="Right">The tokens after the operator.</param>
internal sealed record GoldDefinition(List<GoldToken> Left, GoldToken Operator, List<GoldToken> Right)
{
    public string Name => string.Join(' ', Left.Select(word => word.Text));

    /// <summary>The location of the name.</summary>
    public Location Location => Left[0].Location.Through(Left[^1].Location);

    /// <summary>Whether it has the form <c>"Name" = value</c>.</summary>
    public bool DefinesParameter => Left[0].Kind == GoldTokenKind.Parameter;

    /// <summary>Whether it has the form <c>{Name} = sets</c>.</summary>
    public bool DefinesSet => Left[0].Kind == GoldTokenKind.SetName;

    /// <summary>Whether it has the form <c>Name = expression</c>.</summary>
    public bool DefinesTerminal => Left is [{ IsTerminal: true }] && Operator.Is("=");

    /// <summary>Whether it has the form <c>Name Start = expression</c>, with a name of several words.</summary>
    public bool DefinesDelimiter => Left.Count > 1 && Operator.Is("=");

    /// <summary>Whether it has the form <c>Name @= { Key = Value }</c>.</summary>
    public bool DefinesAttributes => Operator.Is("@=");

    /// <summary>Whether it has the form <c>&lt;Name&gt; ::= symbols</c>.</summary>
    public bool DefinesRule => Operator.Is("::=");
}
