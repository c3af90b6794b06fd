namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>
/// The number of each kind of diagnostic. A number never changes its meaning. docs/diagnostics.md explains each one.
/// </summary>
public enum DiagnosticCode
{
    // The command and its files.
    Usage = 1,
    UnreadableFile = 2,
    UnwritableFile = 3,
    LimitReached = 4,
    InternalError = 5,
    Encoding = 6,

    // Notation and names.
    Syntax = 1001,
    UnknownDirective = 1002,
    InvalidDirective = 1003,
    InvalidLiteral = 1004,
    NoRules = 1005,
    Reading = 1006,
    PassedOver = 1007,
    LeftOut = 1008,
    UndefinedName = 1010,
    DuplicateName = 1011,
    MisusedName = 1012,
    UnusedToken = 1013,
    UnusedPrecedence = 1014,

    // Tokens.
    InvalidPattern = 1101,
    UnsupportedPattern = 1102,
    EmptyToken = 1103,
    ShadowedToken = 1104,
    RecursiveFragment = 1105,
    TokenWithoutPattern = 1106,
    TokenInOtherMode = 1107,

    // Rules.
    UnproductiveRule = 1201,
    UnreachableRule = 1202,
    EmptyRepetition = 1203,
    CyclicRule = 1204,
    WrongKindOfGrammar = 1205,

    // Labels and actions.
    InvalidLabel = 1301,
    MissingAction = 1302,
    ActionWithoutType = 1303,
    InvalidAction = 1304,
    AmbiguousLabels = 1305,
    NameTaken = 1306,

    // Conflicts.
    ShiftReduce = 2001,
    ReduceReduce = 2002,
    FirstFirst = 2003,
    FirstFollow = 2004,
    LeftRecursion = 2005,
    UnmetExpectation = 2006,
    ConflictsTakeDefault = 2007,
    KeywordHidesName = 2008,

    // The input of a parse.
    InputRejected = 3001,
}
