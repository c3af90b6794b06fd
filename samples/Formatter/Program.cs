using Formatter;
using Parsergen.Runtime;

const string Example = """
    // The editor's settings.
    {"font":{"size":12, // in points
    "families":["Iosevka",/* if that is missing */"monospace"]},

    "rulers":[ ],}
    // The end.
    """;

string? path = args.FirstOrDefault();
if (path is not null && !File.Exists(path))
{
    Console.Error.WriteLine($"There is no file {path}.");
    return 1;
}

ParseResult<SettingsSyntax.Value> result = new SettingsParser().Parse(path is null ? Example : File.ReadAllText(path));
foreach (SyntaxError error in result.Errors)
{
    Console.Error.WriteLine(error.ToDisplayString(path));
}

if (!result.Success)
{
    return 1;
}

Console.WriteLine(Printer.Format(result.Value));
return 0;
