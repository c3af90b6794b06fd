using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;

namespace Parsergen.Generators.Pages;

/// <summary>A context-free grammar in each of the normal forms, with the steps that lead there.</summary>
internal sealed class NormalFormsView(PageSubject subject)
{
    // The normal forms of a large grammar would bury the rest of the page.
    private const int MaxProductions = 2000;
    private const int MaxProductionsWithSteps = 40;

    private static readonly (Transform Transform, string Title)[] Forms =
    [
        (Transform.Proper, "Proper"),
        (Transform.Cnf, "Chomsky normal form"),
        (Transform.Gnf, "Greibach normal form"),
        (Transform.RemoveLeftRecursion, "Without left recursion"),
        (Transform.LeftFactor, "Left-factored"),
    ];

    public IEnumerable<Block> Blocks()
    {
        List<Block> blocks = [];
        foreach ((Transform transform, string title) in Forms)
        {
            blocks.Add(new Block.Heading(title));
            blocks.AddRange(View.Guarded(() => Apply(transform)));
        }

        return blocks;
    }

    private List<Block> Apply(Transform transform)
    {
        Limits limits = subject.Limits with { MaxRules = Math.Min(subject.Limits.MaxRules, MaxProductions) };
        int productions = subject.Language.ToPhraseGrammar(subject.QuietLog).Productions.Length;
        var log = new StepLog(limits, isShown: productions <= MaxProductionsWithSteps);
        List<Block> blocks = [.. subject.Show(subject.Language.Apply(transform, log))];
        if (log.Steps.Count > 0)
        {
            blocks.Add(new PageBlock.Folded("Steps", log.Steps.SelectMany(step => StepBlocks.Of(step, _ => []))));
        }

        return blocks;
    }
}
