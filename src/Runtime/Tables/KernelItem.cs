namespace Parsergen.Runtime.Tables;

/// <summary>An LR(0) item.</summary>
/// <param name="Production">The item's production.</param>
/// <param name="Dot">The number of symbols before the dot.</param>
internal readonly record struct KernelItem(int Production, int Dot);
