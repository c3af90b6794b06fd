using System.CommandLine;

namespace Parsergen.Cli.Invoking;

/// <summary>One of the tool's commands.</summary>
internal abstract class Verb : Command
{
    protected Verb(string name, string description, params IEnumerable<Symbol> parameters)
        : base(name, description)
    {
        foreach (Argument argument in parameters.OfType<Argument>())
        {
            Add(argument);
        }

        foreach (Option option in parameters.OfType<Option>().Concat(CommonOptions.OfEveryCommand))
        {
            Add(option);
        }
    }

    /// <summary>The examples in the command's help. Each is a command line, without the name of the tool.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    public abstract Status Run(Invocation invocation);
}
