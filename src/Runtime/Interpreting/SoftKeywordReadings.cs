using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>Tells where a parser takes a soft keyword as a keyword, and where only as a name.</summary>
/// <remarks>
/// <para>
/// After <c>%soft Name 'print'</c>, the lexer still reads <c>print</c> as the terminal <c>'print'</c>. Wherever a name
/// may come, the grammar has a production whose body is that terminal alone, and whose code is
/// <see cref="AlternativeCode.ReadAsName"/>. So the parse table chooses between the two readings, and an LR parser
/// can use the token after the keyword to choose.
/// </para>
/// <para>
/// This class does not affect that choice. Error messages and repair use it so that they do not offer <c>'print'</c>
/// where they already offer <c>Name</c>. A table with no such production is taken to have no soft keywords.
/// </para>
/// </remarks>
internal sealed class SoftKeywordReadings(Driver driver)
{
    private readonly HashSet<int> _softKeywords = FindSoftKeywords(driver.Productions);

    public bool IsSoft(int terminal) => _softKeywords.Contains(terminal);

    /// <summary>
    /// Some expected terminals, without the soft keywords that are only names here. Where a name can come, so can all
    /// its soft keywords, and listing them would hide the real keywords.
    /// </summary>
    public int[] WithoutNames(ParseStack stack, int[] expected) =>
        Array.FindAll(expected, terminal => !IsOnlyName(stack, terminal));

    /// <summary>Whether a terminal is a soft keyword that the parser can take here as a name, and only so.</summary>
    public bool IsOnlyName(ParseStack stack, int terminal)
    {
        if (!IsSoft(terminal))
        {
            return false;
        }

        return driver switch
        {
            LrDriver lr => IsShiftedOnlyAsName(lr, stack, terminal),
            LlDriver => IsPredictedAsName(stack, terminal),
            _ => throw driver.NotSupportedBy(nameof(SoftKeywordReadings)),
        };
    }

    private static HashSet<int> FindSoftKeywords(ProductionTable productions)
    {
        HashSet<int> keywords = [];
        for (int production = 0; production < productions.Count; production++)
        {
            if (productions.ReadsKeywordAsName(production))
            {
                keywords.Add(productions.BodyOf(production)[0]);
            }
        }

        return keywords;
    }

    /// <summary>
    /// An LR parser chooses after the shift, so every item of the new state must read a name. The compiler's
    /// <c>SoftKeywordFilter.LeadsOnlyToName</c> is the same test, on the automaton before it is packed.
    /// </summary>
    private static bool IsShiftedOnlyAsName(LrDriver lr, ParseStack stack, int keyword)
    {
        ParseStack? shifted = lr.Advance(stack, keyword, onStep: null);
        return shifted is not null
            && lr.KernelOf(shifted.Top).All(item => lr.Productions.ReadsKeywordAsName(item.Production));
    }

    /// <summary>An LL parser chooses before it matches the keyword, so its predictions show the choice.</summary>
    private bool IsPredictedAsName(ParseStack stack, int keyword)
    {
        bool isName = false;
        ParseStack? matched = driver.Advance(stack, keyword, NoteStep);
        return matched is not null && isName;

        void NoteStep(ParserStepKind kind, int production, ParseStack _) =>
            isName |= kind == ParserStepKind.Predict && driver.Productions.ReadsKeywordAsName(production);
    }
}
