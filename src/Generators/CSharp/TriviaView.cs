using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp;

/// <summary>The constant for the kind of the trivia that the <c>%skip</c> lines of one name match.</summary>
/// <param name="Name">The name of the constant.</param>
/// <param name="Number">Its value, as C#.</param>
/// <param name="Spelling">The name in the grammar, as XML.</param>
internal sealed record TriviaView(string Name, string Number, string Spelling)
{
    public static TriviaView[] AllOf(LexerTableView lexer, TypeNames types)
    {
        // A member cannot have the name of its class.
        var scope = new MemberScope("Unknown", $"{types.Stem}TriviaKind");
        List<TriviaView> views = [];
        foreach ((string name, int kind) in lexer.Trivia)
        {
            string wanted = GrammarNames.PartFor(name, "Trivia");
            views.Add(
                new TriviaView(scope.Claim(wanted, $"{wanted}Trivia"), CSharpText.Number(kind), CSharpText.Xml(name))
            );
        }

        return [.. views];
    }
}
