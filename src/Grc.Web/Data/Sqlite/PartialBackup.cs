using System.Text.RegularExpressions;

namespace Grc.Web.Data.Sqlite;

/// <summary>
/// A backup while it is being written, under another name so that it cannot pass for a whole one. Its writer holds a lock
/// file, which is how a later backup tells it from one whose process was killed.
/// </summary>
internal sealed partial class PartialBackup : IDisposable
{
    private readonly FileStream _lock;

    private PartialBackup(string path)
    {
        FilePath = path;
        _lock = new($"{path}.lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
    }

    public string FilePath { get; }

    /// <summary>Also removes what killed backups left in the same folder, whose space this one may need.</summary>
    public static PartialBackup Start(string target)
    {
        var files = Directory.GetFiles(
            Path.GetDirectoryName(target)!, "*.partial*", new EnumerationOptions { AttributesToSkip = FileAttributes.None });
        foreach (var path in files.Select(file => Name().Match(file)).Where(name => name.Success).Select(name => name.Value))
        {
            try
            {
                new PartialBackup(path).Dispose();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // It is still being written, or is another user's.
            }
        }

        return new($"{target}.{Path.GetRandomFileName()}.partial");
    }

    public void Dispose()
    {
        using (_lock)
        {
            File.Delete($"{FilePath}-journal");
            File.Delete(FilePath);
        }
    }

    [GeneratedRegex(@"^.+\.[a-z0-5]{8}\.[a-z0-5]{3}\.partial(?=(\.lock|-journal)?\z)")]
    private static partial Regex Name();
}
