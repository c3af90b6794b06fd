namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>Formats elements as .pg text, with the same spacing and brackets however they were written.</summary>
/// <param name="definition">Gives the spellings of the symbols.</param>
/// <param name="showsLabels">Whether to include the labels.</param>
internal sealed class ElementFormatter(ParserDefinition definition, bool showsLabels)
{
    /// <summary>Formats an element with no brackets around it.</summary>
    public string Format(Element element) =>
        element switch
        {
            Element.Reference reference => definition[reference.Symbol].Spelling,
            Element.Choice { IsSoft: true } => Format(element.Parts[0]),
            Element.Choice => string.Join(" | ", element.Parts.Select(Format)),
            Element.Sequence sequence => FormatSequence(sequence),
            Element.Option option => $"{FormatOperand(option.Body)}?",
            Element.Repetition list => FormatRepetition(list),
            Element.Labelled labelled when showsLabels => $"{labelled.Name}:{FormatItem(labelled.Body)}",
            _ => Format(element.Parts[0]),
        };

    private string FormatSequence(Element.Sequence sequence) =>
        sequence.Parts switch
        {
            [] => "ε",
            [Element.Choice choice] => FormatOperand(choice),
            [Element onlyPart] => Format(onlyPart),
            _ => string.Join(' ', sequence.Parts.Select(FormatItem)),
        };

    private string FormatRepetition(Element.Repetition list)
    {
        string body = FormatOperand(list.Body);
        char mark = list.AtLeastOne ? '+' : '*';
        return list.Separator is null ? $"{body}{mark}" : $"{body} {mark}{mark} {FormatOperand(list.Separator)}";
    }

    /// <summary>Formats one of several parts of a sequence, or the body of a label.</summary>
    private string FormatItem(Element item)
    {
        bool needsBrackets =
            VisiblePartOf(item) is Element.Choice or Element.Sequence or Element.Repetition { Separator: not null };
        return needsBrackets ? $"({Format(item)})" : Format(item);
    }

    /// <summary>Formats the operand of an operator such as <c>*</c>. Only a symbol needs no brackets there.</summary>
    private string FormatOperand(Element operand) =>
        VisiblePartOf(operand) is Element.Reference ? Format(operand) : $"({Format(operand)})";

    /// <summary>Looks through the elements that are not shown: choices of soft keywords, and hidden labels.</summary>
    private Element VisiblePartOf(Element element)
    {
        bool isHidden = element is Element.Choice { IsSoft: true } || (element is Element.Labelled && !showsLabels);
        return isHidden ? VisiblePartOf(element.Parts[0]) : element;
    }
}
