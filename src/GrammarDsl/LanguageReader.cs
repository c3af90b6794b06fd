using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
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
using Parsergen.GrammarDsl.Words;
using Parsergen.GrammarDsl.Yacc;

namespace Parsergen.GrammarDsl;

/// <summary>Reads a language in any notation, by calling the reader of that notation.</summary>
/// <remarks>docs/architecture.md lists the steps to add a format.</remarks>
public static class LanguageReader
{
    private static readonly Dictionary<string, Notation> NotationsByExtension = new(StringComparer.OrdinalIgnoreCase)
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

    /// <summary>The file extensions that have a notation, each with its dot.</summary>
    public static IEnumerable<string> Extensions => NotationsByExtension.Keys;

    /// <summary>The notation that the extension of a path stands for. Null if the extension is unknown.</summary>
    public static Notation? NotationOf(string path) =>
        NotationsByExtension.TryGetValue(Path.GetExtension(path), out Notation notation) ? notation : null;

    /// <summary>Reads a file. If it has errors, reports them and returns null.</summary>
    public static Language? Read(
        SourceFile file,
        Notation notation,
        Limits limits,
        DiagnosticBag diagnostics,
        ReadingOptions? options = null
    )
    {
        var limitedFile = new SourceFile(file.Path, file.Text) { MaxNesting = limits.MaxNesting };
        if (!CheckIsText(limitedFile, diagnostics))
        {
            return null;
        }

        try
        {
            return CallReader(limitedFile, notation, options ?? new ReadingOptions(), limits, diagnostics);
        }
        catch (SyntaxException error)
        {
            diagnostics.Add(error.Diagnostic);
            return null;
        }
        catch (PatternException error)
        {
            diagnostics.Add(error.Diagnostic);
            return null;
        }
    }

    /// <summary>If the language is an expression that has a Σ, tells the user which letters Σ ranges over.</summary>
    public static void NoteAnyLetter(Language language, ImmutableArray<string> letters, DiagnosticBag diagnostics)
    {
        if (language is not Language.OfExpression { IsPattern: false } expression || !expression.Written.Sets().Any())
        {
            return;
        }

        // The text lacks the character if it spells the sign in another way, such as \Sigma.
        int offset = language.File.Text.AsSpan().IndexOfAny('Σ', '∑');
        Location location = offset < 0 ? Location.Of(language.File.Path) : language.File.At(offset, offset + 1);
        var sigma = new Piece(PieceKind.Word, "Σ", location);
        Doubt doubt = AnyLetterDoubt.Of(sigma, letters, @"--alphabet gives others. For the letter, write \Σ");
        Doubt.Report([doubt], diagnostics);
    }

    private static Language? CallReader(
        SourceFile file,
        Notation notation,
        ReadingOptions options,
        Limits limits,
        DiagnosticBag diagnostics
    ) =>
        notation switch
        {
            Notation.Pg => AsLanguage(PgReader.Read(file, diagnostics)),
            Notation.Cfg => ReadCourseGrammar(file, options, diagnostics),
            Notation.Yacc => AsLanguage(YaccReader.Read(file, diagnostics)),
            Notation.Gold => AsLanguage(GoldReader.Read(file, diagnostics)),
            Notation.Fa => new Language.OfAutomaton(file, FaReader.Read(file, options, diagnostics)),
            Notation.Pda => new Language.OfPushdown(file, PdaReader.Read(file, diagnostics)),
            Notation.Jff => ReadJflap(file, diagnostics),
            Notation.Words => new Language.OfAutomaton(file, WordListReader.Read(file, limits)),
            Notation.Re => ReadCourseExpression(file, diagnostics),
            Notation.Ere => ReadGrepPattern(file, diagnostics),
            _ => throw new ArgumentOutOfRangeException(nameof(notation), notation, "The notation has no reader."),
        };

    /// <summary>Reports an error and returns false if the file is binary.</summary>
    private static bool CheckIsText(SourceFile file, DiagnosticBag diagnostics)
    {
        int zero = file.Text.IndexOf('\0');
        if (zero < 0)
        {
            return true;
        }

        const string Message = "this is not a text file: it holds a zero byte";
        diagnostics.Error(DiagnosticCode.UnreadableFile, file.At(zero, zero + 1), Message);
        return false;
    }

    private static Language.OfGrammar? AsLanguage(ParserDefinition? definition) =>
        definition is null ? null : new Language.OfGrammar(definition);

    private static Language.OfGrammar? ReadCourseGrammar(
        SourceFile file,
        ReadingOptions options,
        DiagnosticBag diagnostics
    )
    {
        PhraseGrammar? grammar = CourseReader.Read(file, options, diagnostics);
        if (grammar is null)
        {
            return null;
        }

        UndefinedNonterminals.Warn(grammar, diagnostics);
        return new Language.OfGrammar(grammar);
    }

    private static Language? ReadJflap(SourceFile file, DiagnosticBag diagnostics)
    {
        Language? language = new JflapReader(file, diagnostics).Read();
        if (language is Language.OfGrammar ofGrammar)
        {
            UndefinedNonterminals.Warn(ofGrammar.Grammar, diagnostics);
        }

        return language;
    }

    private static Language.OfExpression ReadCourseExpression(SourceFile file, DiagnosticBag diagnostics) =>
        new(file, new ExpressionReader(WithoutFinalLineEnds(file), diagnostics).Read());

    private static Language.OfExpression ReadGrepPattern(SourceFile file, DiagnosticBag diagnostics)
    {
        RegularExpression pattern = new GrepReader(WithoutFinalLineEnds(file), diagnostics).Read();
        ImmutableArray<string> alphabet = Automaton.InOrder(LinePatterns.LettersOf(pattern));
        return new Language.OfExpression(file, pattern, alphabet, IsPattern: true);
    }

    private static Location WithoutFinalLineEnds(SourceFile file) => file.At(0, file.Text.TrimEnd('\r', '\n').Length);
}
