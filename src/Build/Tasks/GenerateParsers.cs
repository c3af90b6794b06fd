using Microsoft.Build.Framework;

namespace Parsergen.Build.Tasks;

/// <summary>Brings the generated code of a project's grammars up to date, and removes what no grammar owns.</summary>
public sealed class GenerateParsers : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private volatile bool _cancelled;

    public ITaskItem[] Grammars { get; set; } = [];

    /// <summary>The <c>dotnet</c> that runs the generator.</summary>
    [Required]
    public string Host { get; set; } = "";

    [Required]
    public string Generator { get; set; } = "";

    [Required]
    public string OutputFolder { get; set; } = "";

    public string? DefaultNamespace { get; set; }

    [Output]
    public string[] GeneratedFiles { get; private set; } = [];

    public override bool Execute()
    {
        try
        {
            GrammarJob[] jobs = CreateJobs();
            RemoveStaleFolders(jobs);
            var generator = new GeneratorProcess(Host, Path.GetFullPath(Generator), Log, () => _cancelled);

            // A failure does not stop the other grammars, so one build shows the errors of all of them.
            bool succeeded = true;
            foreach (GrammarJob job in jobs)
            {
                succeeded &= job.Update(generator);
            }

            GeneratedFiles = [.. jobs.SelectMany(job => job.GeneratedFiles)];
            return succeeded && !Log.HasLoggedErrors;
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or System.ComponentModel.Win32Exception)
        {
            BuildDiagnostic.UnwritableFile($"cannot generate parsers: {problem.Message}").WriteTo(Log, file: null);
            return false;
        }
    }

    public void Cancel() => _cancelled = true;

    /// <summary>
    /// A grammar that the default pattern finds may be listed again, to give it metadata. The last item wins.
    /// </summary>
    private GrammarJob[] CreateJobs()
    {
        string outputFolder = Path.GetFullPath(OutputFolder);
        IEnumerable<ITaskItem> items = Grammars
            .GroupBy(item => item.GetMetadata("FullPath"))
            .Select(itemsOfFile => itemsOfFile.Last());
        return [.. items.Select(item => new GrammarJob(item, outputFolder, DefaultNamespace))];
    }

    /// <summary>Deletes the code of the grammars that have left the project.</summary>
    private void RemoveStaleFolders(GrammarJob[] jobs)
    {
        if (!Directory.Exists(OutputFolder))
        {
            return;
        }

        foreach (string folder in Directory.GetDirectories(Path.GetFullPath(OutputFolder)))
        {
            // The name of a job's draft folder starts with the name of its own folder.
            bool isOwned = jobs.Any(job => folder.StartsWith(job.Folder, StringComparison.Ordinal));
            if (!isOwned)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
    }
}
