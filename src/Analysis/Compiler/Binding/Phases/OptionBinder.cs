using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Applies the directives that set options, such as <c>%start</c> and <c>%parser</c>.</summary>
internal sealed class OptionBinder
{
    private readonly BindingContext _context;
    private readonly SymbolScope _symbols;
    private readonly HashSet<string> _seenKeywords = [];

    private OptionBinder(BindingContext context, SymbolScope symbols)
    {
        _context = context;
        _symbols = symbols;
    }

    /// <summary>Returns a copy of a definition, with the options that the root file sets.</summary>
    public static ParserDefinition ApplyAll(BindingContext context, SymbolScope symbols, ParserDefinition definition)
    {
        var binder = new OptionBinder(context, symbols);
        foreach (OptionSyntax option in context.Files.All<OptionSyntax>())
        {
            binder.RecordReferences(option);
            bool isRepeatable = option is OptionSyntax.Using;
            if (isRepeatable || binder.CheckIsFirst(option))
            {
                definition = binder.Apply(option, definition);
            }
        }

        return definition;
    }

    private void RecordReferences(OptionSyntax option)
    {
        if (option is OptionSyntax.Start start)
        {
            foreach (NameSyntax name in start.Rules)
            {
                _context.Names.AddReference(name.Location, _symbols.DeclarationOf(name.Text));
            }
        }
    }

    /// <summary>Returns whether an option is given for the first time, and reports an error if not.</summary>
    private bool CheckIsFirst(OptionSyntax option)
    {
        if (_seenKeywords.Add(option.Keyword))
        {
            return true;
        }

        _context.Diagnostics.Error(
            DiagnosticCode.InvalidDirective,
            option.Location,
            $"{option.Keyword} is given twice",
            option is OptionSyntax.Start ? "Name all the start rules on one line." : null
        );
        return false;
    }

    private ParserDefinition Apply(OptionSyntax option, ParserDefinition definition) =>
        option switch
        {
            OptionSyntax.GrammarName grammar => definition with { Name = grammar.Name.Text },
            OptionSyntax.Namespace space => definition with { Namespace = DottedName(space.Parts) },
            OptionSyntax.Using directive => definition with { Usings = definition.Usings.Add(directive.Target) },
            OptionSyntax.Method method => ApplyMethod(method.Name, definition),
            OptionSyntax.Start start => ApplyStart(start, definition),
            OptionSyntax.Expect expect => ApplyExpect(expect, definition),
            _ => throw new ArgumentOutOfRangeException(nameof(option)),
        };

    private static string DottedName(ImmutableArray<NameSyntax> parts) =>
        string.Join('.', parts.Select(part => part.Text));

    private ParserDefinition ApplyMethod(NameSyntax name, ParserDefinition definition)
    {
        foreach (ParsingMethod method in ParsingMethods.Generated)
        {
            if (method.Keyword == name.Text)
            {
                return definition with { Method = method };
            }
        }

        _context.Diagnostics.Error(
            DiagnosticCode.InvalidDirective,
            name.Location,
            $"%parser takes {ParsingMethods.GeneratedKeywords}, not '{name.Text}'"
        );
        return definition;
    }

    private ParserDefinition ApplyStart(OptionSyntax.Start start, ParserDefinition definition)
    {
        List<Symbol> entries = [];
        foreach (NameSyntax name in start.Rules)
        {
            if (ResolveEntry(name) is { } entry)
            {
                entries.Add(entry);
            }
        }

        return entries.Count == 0 ? definition : definition with { Entries = [.. entries.Distinct()] };
    }

    /// <summary>Returns the rule of a name. If there is none, it reports why and returns null.</summary>
    private Symbol? ResolveEntry(NameSyntax name)
    {
        if (_symbols.Find(name.Text) is not { } symbol)
        {
            _context.ReportUndefined(name, "rule", _symbols.Names);
            return null;
        }

        if (!_symbols.IsRule(symbol))
        {
            _context.Diagnostics.Error(
                DiagnosticCode.MisusedName,
                name.Location,
                $"'{name.Text}' is a token, and %start takes rules"
            );
            return null;
        }

        return symbol;
    }

    private static ParserDefinition ApplyExpect(OptionSyntax.Expect expect, ParserDefinition definition)
    {
        var expectation = new Expectation(expect.Count, expect.Location);
        if (expect.Kind == ConflictKind.ShiftReduce)
        {
            return definition with { ExpectedShiftReduce = expectation };
        }

        return definition with
        {
            ExpectedReduceReduce = expectation,
        };
    }
}
