using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>The lexer's modes, by name. The default mode is first, and the others are in order of mention.</summary>
internal sealed class ModeScope
{
    private readonly BindingContext _context;
    private readonly List<string> _names = [];
    private readonly List<DeclaredName> _declarations = [];

    private ModeScope(BindingContext context) => _context = context;

    /// <summary>The name of each mode, at the mode's index.</summary>
    public ImmutableArray<string> Names => [.. _names];

    /// <summary>Declares the default mode, and each mode that an <c>%in</c> clause lists.</summary>
    public static ModeScope DeclareAll(BindingContext context)
    {
        var modes = new ModeScope(context);
        modes.Declare(LexerDefinition.DefaultMode, context.Files.Root.File.At(0, 0));
        foreach (LexerRuleSyntax rule in context.Files.All<LexerRuleSyntax>())
        {
            foreach (NameSyntax name in rule.Modes)
            {
                modes.DeclareOrRefer(name);
            }
        }

        return modes;
    }

    /// <summary>Returns the modes in which a rule applies.</summary>
    public ImmutableArray<int> ModesOf(LexerRuleSyntax rule)
    {
        if (rule.Modes.IsEmpty)
        {
            return [LexerDefinition.DefaultModeIndex];
        }

        return [.. rule.Modes.Select(name => _names.IndexOf(name.Text)).Distinct()];
    }

    /// <summary>
    /// Returns the mode that a <c>%push</c> names. If there is none, it reports that and returns null.
    /// </summary>
    public int? Resolve(NameSyntax name)
    {
        int mode = _names.IndexOf(name.Text);
        if (mode < 0)
        {
            _context.Names.AddReference(name.Location, target: null);
            _context.ReportUndefined(name, "mode", _names, $"A mode exists once a token is %in {name.Text}.");
            return null;
        }

        _context.Names.AddReference(name.Location, _declarations[mode]);
        return mode;
    }

    private void DeclareOrRefer(NameSyntax name)
    {
        int mode = _names.IndexOf(name.Text);
        if (mode < 0)
        {
            Declare(name.Text, name.Location);
        }
        else
        {
            _context.Names.AddReference(name.Location, _declarations[mode]);
        }
    }

    private void Declare(string name, Location location)
    {
        _names.Add(name);
        _declarations.Add(_context.Names.AddDeclaration(NameKind.Mode, name, location));
    }
}
