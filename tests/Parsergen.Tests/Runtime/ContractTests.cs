using System.ComponentModel;
using System.Reflection;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Tests.Runtime;

/// <summary>The part of the runtime that only generated code uses.</summary>
public class ContractTests
{
    [Fact]
    public void Every_public_type_of_CompilerServices_is_hidden_from_IntelliSense()
    {
        Type[] contract =
        [
            .. typeof(ParseTable)
                .Assembly.GetExportedTypes()
                .Where(type => type.Namespace == typeof(ParseTable).Namespace),
        ];

        contract.ShouldContain(typeof(ILexer));
        contract.Where(type => !IsHidden(type)).ShouldBeEmpty();
    }

    // Generated code of earlier releases has these numbers in its tables.
    [Fact]
    public void LR_actions_keep_their_encoding()
    {
        int[] actions = [LrActionCode.Shift(5), LrActionCode.Error, LrActionCode.Accept, LrActionCode.Reduce(0)];

        actions.ShouldBe([5, 0, -1, -2]);
        actions.Where(LrActionCode.IsShift).Select(LrActionCode.StateOf).ShouldBe([5]);
        actions.Where(LrActionCode.IsReduce).Select(LrActionCode.ProductionOf).ShouldBe([0]);
    }

    private static bool IsHidden(Type type) =>
        type.GetCustomAttribute<EditorBrowsableAttribute>(inherit: false)?.State == EditorBrowsableState.Never;
}
