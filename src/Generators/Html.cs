using Parsergen.Runtime;

namespace Parsergen.Generators;

/// <summary>Escapes users' text for HTML and SVG.</summary>
internal static class Html
{
    public static string Escape(string text) =>
        Wording.Visible(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");
}
