namespace Shared;

/// <summary>Files that the operating system removes when they are closed, even if the process is killed.</summary>
internal static class TemporaryFile
{
    /// <summary>Where uploads wait. It is the folder that ASP.NET Core uses for them.</summary>
    public static string Folder => Environment.GetEnvironmentVariable("ASPNETCORE_TEMP") ?? Path.GetTempPath();

    /// <summary>Unbuffered, so that a full disk fails the write that does not fit.</summary>
    public static FileStream Create(string folder, long preallocationSize = 0)
    {
        var path = Path.Combine(folder, $"comments-{Guid.NewGuid():N}.tmp");
        FileStreamOptions options = new()
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Delete,
            BufferSize = 0,
            PreallocationSize = preallocationSize,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        // On Unix, FileOptions.DeleteOnClose would leave the deleting to a process that may not get to it.
        var file = new FileStream(path, options);
        File.Delete(path);
        return file;
    }
}
