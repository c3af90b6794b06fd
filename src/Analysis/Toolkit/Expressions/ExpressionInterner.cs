using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Makes each distinct expression only once (hash consing), so that two expressions are equal exactly if they are the
/// same object. It simplifies nothing.
/// </summary>
internal sealed class ExpressionInterner(Limits limits)
{
    /// <summary>This many stored integers count as one step against the limit.</summary>
    private const int CellsPerStep = 4;

    private readonly Dictionary<string, RegularExpression> _letters = [];

    /// <summary>A number for each expression that has been an operand.</summary>
    private readonly Dictionary<RegularExpression, int> _operandNumbers = [];

    /// <summary>The signature of an expression is its operator, and then the numbers of its operands.</summary>
    private readonly SequenceInterner _signatures = new();
    private readonly List<RegularExpression> _expressionOfSignature = [];

    private enum Operator
    {
        Union,
        Concatenation,
        Star,
    }

    public RegularExpression Letter(string name)
    {
        if (!_letters.TryGetValue(name, out RegularExpression? letter))
        {
            letter = new RegularExpression.Letter(name);
            _letters[name] = letter;
        }

        return letter;
    }

    public RegularExpression Union(IReadOnlyList<RegularExpression> terms) => Intern(Operator.Union, terms);

    public RegularExpression Concatenation(IReadOnlyList<RegularExpression> factors) =>
        Intern(Operator.Concatenation, factors);

    public RegularExpression Star(RegularExpression body) => Intern(Operator.Star, [body]);

    /// <summary>
    /// Applies an operator to operands that come from this interner. A union or a concatenation of one operand is that
    /// operand.
    /// </summary>
    private RegularExpression Intern(Operator kind, IReadOnlyList<RegularExpression> operands)
    {
        if (kind != Operator.Star && operands.Count == 1)
        {
            return operands[0];
        }

        int signature = _signatures.Intern([(int)kind, .. operands.Select(NumberOf)]);
        bool isNew = signature == _expressionOfSignature.Count;
        if (isNew)
        {
            RegularExpression expression = Create(kind, operands);
            _expressionOfSignature.Add(expression);
            limits.CheckSteps("the expression", Math.Max(expression.Size, _signatures.TotalLength / CellsPerStep));
        }

        return _expressionOfSignature[signature];
    }

    private static RegularExpression Create(Operator kind, IReadOnlyList<RegularExpression> operands) =>
        kind switch
        {
            Operator.Union => new RegularExpression.Union([.. operands]),
            Operator.Concatenation => new RegularExpression.Product([.. operands]),
            _ => operands[0].Star(),
        };

    private int NumberOf(RegularExpression operand)
    {
        _operandNumbers.TryAdd(operand, _operandNumbers.Count);
        return _operandNumbers[operand];
    }
}
