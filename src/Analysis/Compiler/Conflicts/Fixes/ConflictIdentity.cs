using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Compares conflicts between the tables of a grammar and those of its edited text. The numbers of states, symbols and
/// productions differ between the two, so a conflict is identified by how its terminal and its productions are written.
/// </summary>
internal static class ConflictIdentity
{
    public static string Of(ParserModel model, Conflict conflict)
    {
        IEnumerable<string> productions = conflict.Productions.Select(model.Definition.SpellSource);
        return string.Join('\n', [conflict.KindName, model.Grammar[conflict.Terminal].Name, .. productions]);
    }

    public static HashSet<string> AllOf(ParserModel model) =>
        [.. model.Conflicts.Select(conflict => Of(model, conflict))];
}
