using System.ComponentModel;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>How a parser records that it has read a soft keyword as a name, so that labels follow its choice.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SoftKeywords
{
    /// <summary>
    /// Used instead of an alternative, in <see cref="ISyntaxSink.Reduce"/> and in a <see cref="ProductionTable"/>.
    /// It makes no node, but says that the last token is a keyword that was read as a name.
    /// </summary>
    public const int ReadAsName = AlternativeCode.ReadAsName;
}
