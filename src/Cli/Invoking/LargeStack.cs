using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Cli.Invoking;

/// <summary>Passes recurse over nested groups. A thread of their own leaves them room on every system.</summary>
internal static class LargeStack
{
    public static T Run<T>(Func<T> work) => StackGuard.Continue(work, static call => call());
}
