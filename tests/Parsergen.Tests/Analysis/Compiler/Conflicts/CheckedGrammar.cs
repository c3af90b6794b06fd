using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

/// <summary>A grammar and what <c>check</c> prints for it. Its advice is followed from that text alone.</summary>
internal sealed partial class CheckedGrammar
{
    private readonly Notation _notation;
    private readonly ParsingMethod? _method;

    public CheckedGrammar(string text, Notation notation = Notation.Pg, ParsingMethod? method = null)
    {
        Text = text;
        _notation = notation;
        _method = method;
        using var box = new Sandbox();
        string[] options = method is { } chosen ? ["--method", chosen.Keyword] : [];
        Outcome = box.Run([
            "check",
            box.Write("g", text),
            "--from",
            $"{notation}".ToLowerInvariant(),
            "--max-steps",
            "40000",
            .. options,
        ]);
    }

    public string Text { get; }

    public Outcome Outcome { get; }

    public ParserModel Model => field ??= Load.Model(Text, _method, _notation);

    /// <summary>The diagnostics that hold a fix.</summary>
    public string[] Fixes =>
        [.. Regex.Split(Outcome.Error, @"\n(?=\S)").Where(one => Instruction.IsMatch(one) || Option.IsMatch(one))];

    [GeneratedRegex(
        @"^  (?<verb>Replace|Remove|Add before|Add after) lines? (?<first>\d+)( to (?<last>\d+))?.*(\n    (?<line>.*))*",
        RegexOptions.Multiline
    )]
    private static partial Regex Instruction { get; }

    [GeneratedRegex(@"use --method (?<method>\w+)")]
    private static partial Regex Option { get; }

    /// <summary>Applies the fixes of some diagnostics, or else of them all, and checks the result.</summary>
    public CheckedGrammar Follow(params string[] fixes)
    {
        string advice = string.Join('\n', fixes is [] ? Fixes : fixes);
        List<string> lines = [.. Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n')];
        var changes = Instruction
            .Matches(advice)
            .Select(ChangeOf)
            .OrderByDescending(change => (change.Start, change.Count));
        foreach ((int start, int count, string[] added) in changes)
        {
            lines.RemoveRange(start, count);
            lines.InsertRange(start, added);
        }

        Match option = Option.Match(advice);
        ParsingMethod? method = option.Success
            ? Enum.Parse<ParsingMethod>(option.Groups["method"].Value, ignoreCase: true)
            : _method;
        return new CheckedGrammar(string.Join('\n', lines), _notation, method);
    }

    /// <summary>The tree of an input, with brackets round each node that has several children.</summary>
    public string Group(string input)
    {
        TableRun run = new TableParser(Model).Run(input);
        run.Errors.ShouldBeEmpty($"{input}\n{Text}");
        int next = 0;
        return Write();

        string Write()
        {
            ParseTree.Node node = run.Tree.Nodes[next++];
            List<string> children = node.Text is null ? [] : [node.Text];
            while (next < run.Tree.Nodes.Length && run.Tree.Nodes[next].Depth > node.Depth)
            {
                children.Add(Write());
            }

            children.RemoveAll(child => child == "");
            return children.Count > 1 ? $"[{string.Join(' ', children)}]" : string.Concat(children);
        }
    }

    public override string ToString() => $"{Text}\n{Outcome}";

    private static (int Start, int Count, string[] Added) ChangeOf(Match instruction)
    {
        int first = int.Parse(instruction.Groups["first"].Value, CultureInfo.InvariantCulture);
        int last = instruction.Groups["last"].Success
            ? int.Parse(instruction.Groups["last"].Value, CultureInfo.InvariantCulture)
            : first;
        string[] added = [.. instruction.Groups["line"].Captures.Select(line => line.Value)];
        return instruction.Groups["verb"].Value switch
        {
            "Add before" => (first - 1, 0, added),
            "Add after" => (first, 0, added),
            _ => (first - 1, last - first + 1, added),
        };
    }
}
