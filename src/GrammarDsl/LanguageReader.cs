using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Expressions;
using Parsergen.GrammarDsl.Gold;
using Parsergen.GrammarDsl.Jflap;
using Parsergen.GrammarDsl.Machines.Finite;
using Parsergen.GrammarDsl.Machines.Pushdown;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Pg;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Yacc;

namespace Parsergen.GrammarDsl;

public enum Notation
{
    Pg,
    Cfg,
    Yacc,
    Gold,
    Fa,
    Pda,
    Jff,
    Words,
    Re,
    Ere,
}

/// <summary>Reads a language in any notation.</summary>
public static class LanguageReader
{
    private static readonly Dictionary<string, Notation> Notations = new(StringComparer.OrdinalIgnoreCase)
    {
        [".pg"] = Notation.Pg,
        [".cfg"] = Notation.Cfg,
        [".bnf"] = Notation.Cfg,
        [".txt"] = Notation.Cfg,
        [".y"] = Notation.Yacc,
        [".yy"] = Notation.Yacc,
        [".ypp"] = Notation.Yacc,
        [".grm"] = Notation.Gold,
        [".fa"] = Notation.Fa,
        [".pda"] = Notation.Pda,
        [".jff"] = Notation.Jff,
        [".jflap"] = Notation.Jff,
        [".words"] = Notation.Words,
        [".tsv"] = Notation.Words,
        [".re"] = Notation.Re,
    };

    public static IEnumerable<string> Extensions => Notations.Keys;

    public static Notation? NotationOf(string path) =>
        Notations.TryGetValue(Path.GetExtension(path), out Notation notation) ? notation : null;

    /// <summary>Null if the file has errors.</summary>
    public static Language? Read(
        SourceFile file,
        Notation notation,
        Limits limits,
        DiagnosticBag diagnostics,
        ReadingOptions? options = null
    )
    {
        options ??= new ReadingOptions();
        file = new SourceFile(file.Path, file.Text) { MaxNesting = limits.MaxNesting };
        if (file.Text.IndexOf('\0') is >= 0 and int zero)
        {
            diagnostics.Error(
                DiagnosticCode.UnreadableFile,
                file.At(zero, zero + 1),
                "this is not a text file: it holds a zero byte"
            );
            return null;
        }

        static Language? Of(ParserDefinition? definition) =>
            definition is null ? null : new Language.OfGrammar(definition);
        Location line = file.At(0, file.Text.TrimEnd('\r', '\n').Length);
        try
        {
            return notation switch
            {
                Notation.Pg => Of(PgReader.Read(file, diagnostics)),
                Notation.Yacc => Of(YaccReader.Read(file, diagnostics)),
                Notation.Gold => Of(GoldReader.Read(file, diagnostics)),
                Notation.Cfg => CourseReader.Read(file, options, diagnostics) is { } grammar
                    ? Checked(new Language.OfGrammar(grammar), diagnostics)
                    : null,
                Notation.Fa => new Language.OfAutomaton(file, FaReader.Read(file, options, diagnostics)),
                Notation.Pda => new Language.OfPushdown(file, PdaFormat.Read(file, diagnostics)),
                Notation.Jff => Checked(new JflapReader(file, diagnostics).Read(), diagnostics),
                Notation.Words => new Language.OfAutomaton(file, Lexicon.Of(Entries(file), limits)),
                Notation.Re => new Language.OfExpression(
                    file,
                    file.Text.Trim() == ""
                        ? throw new SyntaxException(
                            line,
                            "the expression is empty",
                            "The empty word is ε, and the empty language ∅."
                        )
                        : new ExpressionReader(line, diagnostics).Read()
                ),
                _ => new GrepReader(line, diagnostics).Read() is var pattern
                    ? new Language.OfExpression(
                        file,
                        pattern,
                        Automaton.InOrder(LinePatterns.LettersOf(pattern)),
                        IsPattern: true
                    )
                    : null,
            };
        }
        catch (SyntaxException mistake)
        {
            diagnostics.Add(mistake.Diagnostic);
        }
        catch (PatternException mistake)
        {
            diagnostics.Add(mistake.Diagnostic!);
        }

        return null;
    }

    /// <summary>Says what the Σ of an expression ranges over, if it has one.</summary>
    public static void NoteAnyLetter(Language language, ImmutableArray<string> letters, DiagnosticBag diagnostics)
    {
        if (language is not Language.OfExpression { IsPattern: false } expression || !expression.Written.Sets().Any())
        {
            return;
        }

        int at = language.File.Text.AsSpan().IndexOfAny('Σ', '∑');
        Location place = at < 0 ? Location.Of(language.File.Path) : language.File.At(at, at + 1);
        var sigma = new Piece(PieceKind.Word, "Σ", place);
        Doubt.Report(
            [AnyLetterDoubt.Of(sigma, letters, @"--alphabet gives others. For the letter, write \Σ")],
            diagnostics
        );
    }

    /// <summary>Course notation and JFLAP declare no names, so a misspelt one makes its productions vanish.</summary>
    private static Language? Checked(Language? language, DiagnosticBag diagnostics)
    {
        if (language is Language.OfGrammar { Grammar: var grammar })
        {
            HashSet<Symbol> defined = [.. grammar.Productions.SelectMany(production => production.Left)];
            foreach (
                SymbolInfo rule in grammar
                    .Productions.SelectMany(production => production.Right)
                    .Where(symbol => symbol.Index >= grammar.TerminalCount)
                    .Except(defined)
                    .Select(symbol => grammar[symbol])
            )
            {
                string suggestion = diagnostics.DidYouMean(rule.Name, defined.Select(symbol => grammar[symbol].Name));
                diagnostics.Warning(
                    DiagnosticCode.UnproductiveRule,
                    rule.Location,
                    $"'{rule.Name}' has no rule, so it matches no input{suggestion}",
                    suggestion == "" ? "If it is a terminal, put it in quotes." : null
                );
            }
        }

        return language;
    }

    /// <summary>A word a line, and after a tab its tag.</summary>
    private static IEnumerable<(string Word, string? Tag)> Entries(SourceFile file) =>
        file.Lines()
            .Select(line => WordSplitter.Fold(line.Text).Split('\t', 2, StringSplitOptions.TrimEntries))
            .Where(parts => parts[0] != "")
            .Select(parts => (parts[0], parts is [_, [_, ..] tag] ? tag.Replace('\t', ' ') : null));
}
