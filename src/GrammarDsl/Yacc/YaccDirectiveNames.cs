namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The names of the directives that Bison and GPPG know.</summary>
internal static class YaccDirectiveNames
{
    private static readonly string[] Shared =
    [
        .. "%token %type %left %right %nonassoc %prec %start %union %defines %locations %output".Split(' '),
    ];

    private static readonly string[] OnlyBison =
    [
        .. "%code %debug %default-prec %define %destructor %dprec %empty %error-verbose %expect %expect-rr".Split(' '),
        .. "%file-prefix %fixed-output-files %glr-parser %header %initial-action %language %lex-param".Split(' '),
        .. "%merge %name-prefix %no-default-prec %no-lines %nondeterministic-parser %nterm %param".Split(' '),
        .. "%parse-param %precedence %printer %pure-parser %require %skeleton %token-table %verbose %yacc".Split(' '),
    ];

    private static readonly string[] OnlyGppg =
    [
        .. "%cstokenfile %importtokens %namespace %parsertype %partial %scanbasetype %sharetokens".Split(' '),
        .. "%tokentype %using %valuetype %visibility %YYLTYPE %YYSTYPE".Split(' '),
    ];

    private static readonly Dictionary<string, string> OldSpellings = new()
    {
        ["%term"] = "%token",
        ["%0"] = "%token",
        ["%binary"] = "%nonassoc",
        ["%2"] = "%nonassoc",
        ["%<"] = "%left",
        ["%>"] = "%right",
        ["%="] = "%prec",
    };

    public static IEnumerable<string> All => Shared.Concat(OnlyBison).Concat(OnlyGppg);

    public static bool IsKnown(string name) => All.Contains(name);

    public static bool IsOnlyInBison(string name) => OnlyBison.Contains(name);

    public static bool IsOnlyInGppg(string name) => OnlyGppg.Contains(name);

    /// <summary>
    /// Returns the standard spelling of a directive: <c>%term</c> gives <c>%token</c>, and <c>%expect_rr</c> gives
    /// <c>%expect-rr</c>. Berkeley Yacc ignores the case of a directive, so <c>%LEFT</c> gives <c>%left</c>.
    /// </summary>
    public static string Normalize(YaccToken directive)
    {
        string name = directive.Text.Replace('_', '-');
        string lowerCase = name.ToLowerInvariant();
        if (OldSpellings.TryGetValue(lowerCase, out string? standardName))
        {
            return standardName;
        }

        return IsKnown(lowerCase) ? lowerCase : name;
    }
}
