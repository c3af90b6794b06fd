using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Cli.Invoking;

/// <summary>Runs work on a thread with a large stack, because passes recurse over nested groups.</summary>
internal static class LargeStack
{
    public static T Run<T>(Func<T> work) => StackGuard.Continue(work, static call => call());
}
