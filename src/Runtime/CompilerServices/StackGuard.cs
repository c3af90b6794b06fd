using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Lets a visitor recurse through a tree that is too deep for its thread's stack.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StackGuard
{
    private const int StackSize = 64 << 20;

    /// <summary>Without this bound, a visitor that calls itself for ever would use up the machine's memory.</summary>
    private const int MaxThreads = 16;

    /// <summary>The length of the chain of threads that wait for the current thread.</summary>
    [ThreadStatic]
    private static int _waitingThreads;

    /// <summary>Whether the thread's stack has room for another call.</summary>
    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Runs a call on a new thread's stack, and waits for its end or its exception.</summary>
    public static void Continue<TState>(TState state, Action<TState> call)
    {
        Continue(state, CallWithDummyResult);

        bool CallWithDummyResult(TState argument)
        {
            call(argument);
            return true;
        }
    }

    /// <summary>Runs a call on a new thread's stack, and waits for its result or its exception.</summary>
    /// <exception cref="InsufficientExecutionStackException">The calls have filled 1 GB of stack.</exception>
    public static TResult Continue<TState, TResult>(TState state, Func<TState, TResult> call)
    {
        int waitingThreads = _waitingThreads + 1;
        if (waitingThreads > MaxThreads)
        {
            throw new InsufficientExecutionStackException(
                "The visitor has filled 1 GB of stack. Either it calls itself for ever, or the tree is too deep for "
                    + "recursion; a cursor or Descendants() walks a tree of any depth."
            );
        }

        TResult result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(RunCall, StackSize) { Name = "Parsergen visitor", IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void RunCall()
        {
            _waitingThreads = waitingThreads;
            try
            {
                result = call(state);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
