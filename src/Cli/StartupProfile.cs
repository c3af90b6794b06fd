using System.Runtime;

namespace Parsergen.Cli;

/// <summary>
/// Most of the time of a short run is spent in the JIT. So each command keeps a profile of the methods that it used,
/// and the next time the runtime compiles them in advance on another core.
/// </summary>
/// <remarks>
/// The runtime rewrites the profile in place, so two runs at once could corrupt it. Each run therefore works on a copy,
/// which then replaces the profile in one step.
/// </remarks>
internal sealed class StartupProfile : IDisposable
{
    private readonly string _path;
    private readonly string _copy;

    private StartupProfile(string folder, string verb)
    {
        _path = Path.Combine(folder, $"{verb}.profile");
        _copy = Path.Combine(folder, $"{Path.GetRandomFileName()}.tmp");
        Directory.CreateDirectory(folder);
        if (File.Exists(_path))
        {
            File.Copy(_path, _copy);
        }
        else
        {
            // This fails now, and not later in the runtime, if the folder is read-only.
            File.WriteAllBytes(_copy, []);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(_copy));
        File.Delete(_copy);
    }

    /// <summary>Whether the run did its usual work, so that its profile will suit the next run.</summary>
    public bool IsWorthKeeping { get; set; }

    /// <summary>Returns null if the user has turned profiles off, or if there is nowhere to keep one.</summary>
    public static StartupProfile? Start(string verb)
    {
        string data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        try
        {
            return data == "" || Environment.GetEnvironmentVariable("PARSERGEN_NO_CACHE") is [_, ..]
                ? null
                : new StartupProfile(Path.Combine(data, "Parsergen"), verb);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(profile: null);
        try
        {
            if (IsWorthKeeping)
            {
                File.Move(_copy, _path, overwrite: true);
            }

            File.Delete(_copy);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // On a machine with one core, the runtime writes no profile. That only makes the next run slower.
        }
    }
}
