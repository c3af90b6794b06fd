using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Binds the <c>%until</c> clause of a lexer rule.</summary>
internal static class UntilBinder
{
    /// <summary>Returns the text that ends the token. Null means that an error has been reported.</summary>
    /// <param name="context">Receives the errors.</param>
    /// <param name="until">The clause.</param>
    /// <param name="opening">The rule's pattern, which matches the start of the token.</param>
    public static Closing? Bind(BindingContext context, UntilSyntax until, RegularExpression opening)
    {
        ReportIgnoredCase(context, until);
        Closing? closing = until.Group is null ? new Closing("") : LocateGroup(context, until.Group, opening);
        if (closing is null)
        {
            return null;
        }

        string? before = TextOf(context, until.Before);
        string? after = TextOf(context, until.After);
        if (before is null || after is null)
        {
            return null;
        }

        return closing with
        {
            Before = before,
            After = after,
        };
    }

    /// <summary>Returns an empty string for a literal that is not written, and null for an invalid one.</summary>
    private static string? TextOf(BindingContext context, LiteralSyntax? literal) =>
        literal is null ? "" : context.ValueOf(literal)?.Text;

    private static void ReportIgnoredCase(BindingContext context, UntilSyntax until)
    {
        LiteralSyntax?[] literals = [until.Before, until.After];
        LiteralSyntax? first = Array.Find(literals, literal => context.ValueOf(literal) is { IgnoreCase: true });
        if (first is not null)
        {
            context.Diagnostics.Error(
                DiagnosticCode.InvalidDirective,
                first.Location,
                "the text after %until cannot ignore case"
            );
        }
    }

    /// <summary>
    /// Returns a closing that repeats a named group of the opening, and has no text around it yet. The lexer does not
    /// capture groups, so the parts of the opening before and after the group must have fixed lengths.
    /// </summary>
    private static Closing? LocateGroup(BindingContext context, NameSyntax group, RegularExpression opening)
    {
        List<RegularExpression> factors = opening is RegularExpression.Product { Name: null }
            ? [.. opening.Operands]
            : [opening];
        int index = factors.FindIndex(factor => (factor as RegularExpression.Product)?.Name == group.Text);
        if (index < 0)
        {
            Refuse(context, group, $"the pattern has no group (?<{group.Text}>...) outside all brackets and repeats");
            return null;
        }

        int? lengthBefore = FixedLengthOf(factors[..index]);
        int? lengthAfter = lengthBefore is null ? null : FixedLengthOf(factors[(index + 1)..]);
        if (lengthBefore is null || lengthAfter is null)
        {
            Refuse(context, group, $"what comes before and after the group '{group.Text}' must be of a fixed length");
            return null;
        }

        return new Closing("", "", lengthBefore.Value, lengthAfter.Value);
    }

    private static int? FixedLengthOf(List<RegularExpression> factors) =>
        new RegularExpression.Product([.. factors]).FixedLength();

    private static void Refuse(BindingContext context, NameSyntax group, string message) =>
        context.Diagnostics.Error(
            DiagnosticCode.InvalidDirective,
            group.Location,
            message,
            @"An example: %token Long /\[(?<level>=*)\[/ %until ']' level ']'"
        );
}
