namespace Parsergen.Runtime;

/// <summary>One step of a walk through a <see cref="FlatTree"/>.</summary>
/// <param name="Index">The index of an entry.</param>
/// <param name="IsLeaving">False on entering a token or a node; true after the children of a node.</param>
internal readonly record struct TreeVisit(int Index, bool IsLeaving);
