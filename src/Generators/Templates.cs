using System.Collections.Concurrent;
using System.Globalization;
using Scriban;
using Scriban.Runtime;

namespace Parsergen.Generators;

/// <summary>Renders the Scriban templates that this assembly embeds.</summary>
internal static class Templates
{
    private static readonly ConcurrentDictionary<string, Template> Parsed = [];

    /// <summary>Returns the output of a template. A name that the template misspells throws an exception.</summary>
    /// <param name="name">The template's file name, without its extension.</param>
    /// <param name="model">The template sees this object's public properties, in snake case.</param>
    /// <param name="enums">
    /// The enums that the template switches on. It names their members as C# does: <c>when LabelSearch.Many</c>. Such
    /// a switch ends with <c>else; unhandled_case</c>. That name is never defined, so a missing case throws too.
    /// </param>
    public static string Render(string name, object model, params ReadOnlySpan<Type> enums)
    {
        var globals = new ScriptObject();
        globals.Import(model);
        foreach (Type type in enums)
        {
            globals[type.Name] = MembersOf(type);
        }

        // Scriban's defaults are for untrusted templates: they cut the output short, and ignore a misspelt name.
        var context = new TemplateContext(new ScriptObject())
        {
            LimitToString = 0,
            LoopLimit = 0,
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            AutoIndent = false,
            NewLine = "\n",
        };
        context.PushCulture(CultureInfo.InvariantCulture);
        context.PushGlobal(globals);
        return Parsed.GetOrAdd(name, Parse).Render(context);
    }

    /// <summary>Returns the text of an embedded file.</summary>
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Templates).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static Template Parse(string name) => Template.Parse(Text(name), name);

    private static ScriptObject MembersOf(Type enumType)
    {
        var members = new ScriptObject();
        foreach (object value in Enum.GetValues(enumType))
        {
            members[value.ToString()!] = value;
        }

        return members;
    }
}
