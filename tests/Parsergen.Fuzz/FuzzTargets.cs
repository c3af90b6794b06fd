using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Parsergen.Cli;
using Parsergen.Cli.Streams;
using Parsergen.GrammarDsl;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Fuzz;

/// <summary>What must hold for any bytes. The fuzzer and the mutation tests share it.</summary>
internal static class FuzzTargets
{
    private const string SmallLimits = "--max-states 300 --max-steps 3000 --max-rules 300 --max-drawn 20";

    private static readonly string[] OnGrammars =
    [
        "check",
        "analyze",
        "tables",
        "generate",
        "convert --to pg",
        "convert --to yacc",
        "convert --to cfg",
        "parse --trace --text a",
        "words --max-length 3",
        "transform gnf",
    ];
    private static readonly string[] OnMachines =
    [
        "analyze",
        "tables",
        "convert --to regex",
        "convert --to jff",
        "convert --to cfg",
        "parse --trace --text ab",
        "words --max-length 3",
        "transform minimize --steps",
    ];

    /// <param name="target">A notation, <c>json</c> or <c>lua</c>.</param>
    /// <param name="bytes">The input.</param>
    /// <exception cref="InvalidOperationException">Something does not hold.</exception>
    public static void Run(string target, byte[] bytes)
    {
        switch (target)
        {
            case "json":
                var json = new JsonParser { MaxErrors = 3 };
                Check(bytes, json.Validate(bytes), json.Parse(bytes), json.Parse);
                Require(json.Validate(bytes) == IsJson(bytes), "Utf8JsonReader gives another verdict");
                break;
            case "lua":
                var lua = new LuaParser { MaxErrors = 3 };
                Check(bytes, lua.Validate(bytes), lua.Parse(bytes), lua.Parse);
                break;
            default:
                // The length picks the command, so that what a reader lets through also meets the passes.
                string[] commands = CommandsFor(Enum.Parse<Notation>(target, ignoreCase: true));
                RunCommand($"{commands[bytes.Length % commands.Length]} --from {target} {SmallLimits}", bytes);
                break;
        }
    }

    private static string[] CommandsFor(Notation notation) =>
        notation switch
        {
            Notation.Pg or Notation.Cfg or Notation.Yacc or Notation.Gold => OnGrammars,
            Notation.Fa or Notation.Pda or Notation.Jff or Notation.Words or Notation.Re or Notation.Ere => OnMachines,
            _ => throw new ArgumentOutOfRangeException(nameof(notation), notation, "No commands are chosen for it."),
        };

    private static void RunCommand(string command, byte[] bytes)
    {
        string[] words = command.Split(' ');
        DirectoryInfo? folder = words[0] == "generate" ? Directory.CreateTempSubdirectory() : null;
        using var errors = new StringWriter();
        int status = CommandLine.Run(
            [words[0], "-", .. words[1..]],
            new Terminal(
                () => new MemoryStream(bytes),
                TextWriter.Null,
                errors,
                folder?.FullName ?? AppContext.BaseDirectory
            )
        );
        folder?.Delete(recursive: true);
        Require(!errors.ToString().Contains(": error PG0005: internal error"), $"{command}: {errors}");
        Require(status < 2 || errors.ToString().Contains(" PG"), $"{command} fails with no diagnostic");
    }

    private static void Check<TNode>(
        byte[] bytes,
        bool isValid,
        ParseResult<TNode> result,
        Func<string, ParseResult<TNode>> parseText
    )
        where TNode : class
    {
        Require(isValid == result.Success && isValid == (result.Errors.Count == 0), "Validate and Parse disagree");
        Require(
            result.Errors.All(error => error.ToDisplayString("input") != "" && error.Span.End <= bytes.Length),
            "an error lies outside the input"
        );
        if (Utf8.IsValid(bytes))
        {
            string text = Encoding.UTF8.GetString(bytes);
            Require(result.Value.ToString() == text, "the tree has lost text");
            Require(
                parseText(text)
                    .Errors.Select(error => $"{error}")
                    .SequenceEqual(result.Errors.Select(error => $"{error}")),
                "UTF-8 and UTF-16 give other errors"
            );
        }
    }

    private static bool IsJson(ReadOnlySpan<byte> bytes)
    {
        var reader = new Utf8JsonReader(
            bytes.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes,
            new JsonReaderOptions { MaxDepth = int.MaxValue }
        );
        try
        {
            while (reader.Read()) { }

            return Utf8.IsValid(bytes);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }
}
