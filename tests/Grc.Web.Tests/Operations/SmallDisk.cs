using System.Diagnostics;

namespace Grc.Web.Tests.Operations;

/// <summary>A folder that can be filled. Making one skips the test where the user may not mount.</summary>
internal sealed class SmallDisk : IDisposable
{
    public SmallDisk(int megabytes) => Needs.Installed(
        Run("mount", "-t", "tmpfs", "-o", $"size={megabytes}m", "none", Folder), "Run as root, which may mount a small disk.");

    public string Folder { get; } = Directory.CreateTempSubdirectory("grc-disk-").FullName;

    public async Task<T> WhileReadOnlyAsync<T>(Func<Task<T>> work)
    {
        Assert.True(Run("mount", "--bind", "-o", "ro", Folder, Folder));
        var result = await work();
        Assert.True(Run("umount", "--lazy", Folder));
        return result;
    }

    public void Dispose()
    {
        Run("umount", "--lazy", Folder);
        Directory.Delete(Folder);
    }

    private static bool Run(string tool, params string[] arguments)
    {
        using var process = OperatingSystem.IsLinux()
            ? Process.Start(new ProcessStartInfo(tool, arguments) { RedirectStandardError = true })
            : null;
        process?.WaitForExit();
        return process?.ExitCode == 0;
    }
}
