using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Turns the body of an alternative into elements, by resolving the names and literals in it.</summary>
internal sealed class ElementBinder(
    BindingContext context,
    SymbolScope symbols,
    PatternBinder patterns,
    SoftKeywordBinder softKeywords
)
{
    public Element.Sequence BindSequence(ElementSyntax.Sequence sequence) =>
        new(sequence.Location, [.. sequence.Items.Select(Bind)]);

    private Element Bind(ElementSyntax element) =>
        element switch
        {
            ElementSyntax.Reference reference => BindReference(reference.Symbol),
            ElementSyntax.Sequence sequence => BindSequence(sequence),
            ElementSyntax.Group group => BindGroup(group),
            ElementSyntax.Option option => new Element.Option(option.Location, Bind(option.Body)),
            ElementSyntax.Repetition list => BindRepetition(list),
            ElementSyntax.Labelled labelled => BindLabelled(labelled),
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        };

    /// <summary>Brackets make no element of their own: <c>(X)</c> is bound as <c>X</c>.</summary>
    private Element BindGroup(ElementSyntax.Group group)
    {
        ImmutableArray<Element> options = [.. group.Options.Select(BindGroupOption)];
        return options.Length == 1 ? options[0] : new Element.Choice(group.Location, options);
    }

    private Element BindGroupOption(ElementSyntax.Sequence option) =>
        option.Items.Length == 1 ? Bind(option.Items[0]) : BindSequence(option);

    private Element.Repetition BindRepetition(ElementSyntax.Repetition list)
    {
        Element body = Bind(list.Body);
        Element? separator = list.Separator is null ? null : Bind(list.Separator);
        return new Element.Repetition(list.Location, body, separator, list.AtLeastOne);
    }

    private Element.Labelled BindLabelled(ElementSyntax.Labelled labelled) =>
        new(labelled.Location, labelled.Label.Text, Bind(labelled.Body));

    /// <summary>A token that has soft keywords becomes a choice between that token and each keyword.</summary>
    private Element BindReference(SymbolSyntax use)
    {
        var reference = new Element.Reference(use.Location, Resolve(use));
        if (softKeywords.KeywordsFor(reference.Symbol) is not { } keywords)
        {
            return reference;
        }

        List<Element> options = [reference];
        foreach (Symbol keyword in keywords)
        {
            options.Add(new Element.Reference(use.Location, keyword));
        }

        return new Element.Choice(use.Location, [.. options]) { IsSoft = true };
    }

    /// <summary>Returns the symbol of a use. If there is none, it reports why and returns the stand-in.</summary>
    private Symbol Resolve(SymbolSyntax use)
    {
        if (symbols.Find(use) is { } symbol)
        {
            context.Names.AddReference(use.Location, symbols.DeclarationOf(symbol));
            return symbol;
        }

        // A literal that is no symbol is invalid, and its error was reported when the literals were declared.
        DeclaredName? target = null;
        if (use is NameSyntax name)
        {
            target = symbols.DeclarationOf(name.Text) ?? patterns.FindFragment(name.Text);
            ReportNotSymbol(name, target);
        }

        context.Names.AddReference(use.Location, target);
        return symbols.StandInFor(use);
    }

    /// <param name="name">A name in a rule that is neither a token nor a rule.</param>
    /// <param name="target">The skipped text or the fragment of that name, or null if the name is undefined.</param>
    private void ReportNotSymbol(NameSyntax name, DeclaredName? target)
    {
        if (target is null)
        {
            string advice =
                name.Text == "EOF"
                    ? "The end of the input needs no name: a start rule always matches all of it."
                    : $"For the text itself, put it in quotes: '{name.Text}'";
            context.ReportUndefined(name, "rule or token", symbols.Names, advice);
            return;
        }

        string description =
            target.Kind == NameKind.SkippedText ? "skipped text, or a part of a token" : "a fragment of patterns";
        context.Diagnostics.Error(
            DiagnosticCode.MisusedName,
            name.Location,
            $"'{name.Text}' is {description}, so a rule never sees it",
            "Declare it with %token."
        );
    }
}
