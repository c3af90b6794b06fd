using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary><c>%fragment Digit /[0-9]/</c> names a pattern, for use in other patterns.</summary>
public sealed record FragmentSyntax(Location Location, NameSyntax Name, PatternSyntax Pattern)
    : DeclarationSyntax(Location);
