using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Build.Framework;

namespace Parsergen.Build.Tasks;

/// <summary>
/// One grammar, and the folder that holds its generated code. A stamp file in the folder records the inputs that the
/// code was made from: the grammar's hash, the generator's version and the arguments.
/// </summary>
internal sealed class GrammarJob
{
    private const int MaxNameLengthInFolder = 24;
    private const int HashLengthInFolder = 8;

    /// <summary>Each piece of item metadata, and the option that it sets.</summary>
    private static readonly (string Metadata, string Option)[] Options =
    [
        ("Namespace", "--namespace"),
        ("Parser", "--parser"),
        ("Visibility", "--visibility"),
        ("Layout", "--layout"),
        ("MaxStates", "--max-states"),
        ("MaxNesting", "--max-nesting"),
    ];

    private readonly string _path;
    private readonly string[] _arguments;

    public GrammarJob(ITaskItem item, string outputFolder, string? defaultNamespace)
    {
        _path = item.GetMetadata("FullPath");
        Folder = Path.Combine(outputFolder, FolderNameOf(item));
        _arguments = ["generate", _path, .. OptionsOf(item, defaultNamespace)];
    }

    public string Folder { get; }

    public string[] GeneratedFiles => Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*.g.cs") : [];

    /// <summary>Runs the generator unless the code is up to date. On failure the old code stays.</summary>
    public bool Update(GeneratorProcess generator)
    {
        string stampFile = Path.Combine(Folder, "inputs.txt");
        string content = File.Exists(_path) ? Hash(File.ReadAllBytes(_path)) : "";
        string stamp = string.Join("\n", [content, generator.Version, .. _arguments]);
        if (GeneratedFiles.Length > 0 && File.Exists(stampFile) && File.ReadAllText(stampFile) == stamp)
        {
            return true;
        }

        // The draft folder is beside the real one, so the relative paths in #line directives are right for both.
        string draft = $"{Folder}.{Path.GetRandomFileName()}";
        try
        {
            if (!generator.Run([.. _arguments, "-o", draft], _path))
            {
                return false;
            }

            ReplaceCodeWith(Directory.GetFiles(draft).Single());
            File.WriteAllText(stampFile, stamp);
            return true;
        }
        finally
        {
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }
    }

    /// <summary>The hash separates grammars that have the same name in different folders.</summary>
    private static string FolderNameOf(ITaskItem item)
    {
        string fileName = Path.GetFileNameWithoutExtension(item.GetMetadata("FullPath"));
        string name = new([.. fileName.Where(char.IsLetterOrDigit).Take(MaxNameLengthInFolder)]);
        string hash = Hash(Encoding.UTF8.GetBytes(item.ItemSpec)).Substring(0, HashLengthInFolder);
        return $"{name}-{hash}";
    }

    private static List<string> OptionsOf(ITaskItem item, string? defaultNamespace)
    {
        List<string> arguments = [];
        foreach ((string metadata, string option) in Options)
        {
            string value = item.GetMetadata(metadata);
            if (value != "")
            {
                arguments.AddRange([option, value]);
            }
        }

        if (defaultNamespace is { Length: > 0 })
        {
            arguments.AddRange(["--default-namespace", defaultNamespace]);
        }

        return arguments;
    }

    /// <summary>
    /// Replaces the old code by a draft. Code that has not changed keeps its date, so the compiler need not run again.
    /// </summary>
    private void ReplaceCodeWith(string draft)
    {
        Directory.CreateDirectory(Folder);
        string target = Path.Combine(Folder, Path.GetFileName(draft));
        foreach (string old in GeneratedFiles)
        {
            if (old != target || !File.ReadAllBytes(old).SequenceEqual(File.ReadAllBytes(draft)))
            {
                File.Delete(old);
            }
        }

        if (!File.Exists(target))
        {
            File.Move(draft, target);
        }
    }

    private static string Hash(byte[] bytes)
    {
        using var sha = SHA256.Create();
        return string.Concat(sha.ComputeHash(bytes).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }
}
