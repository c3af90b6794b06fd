using System.Numerics;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>The result of Earley's parser on one input: all its trees.</summary>
/// <param name="Errors">Empty if the input is accepted.</param>
/// <param name="TreeCount">The number of trees. Null if there are infinitely many.</param>
/// <param name="Trees">The trees, in terms of the author's rules. Each is made on demand.</param>
public sealed record ForestRun(ImmutableArray<InputError> Errors, BigInteger? TreeCount, IEnumerable<ParseTree> Trees);
