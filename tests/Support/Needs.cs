namespace Grc.Web.Testing;

/// <summary>Things outside the repository that some tests need.</summary>
internal static class Needs
{
    /// <summary>Skips the test when something is not installed. Under CI it fails instead.</summary>
    public static void Installed(bool present, string whatToInstall)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CI") != "true", whatToInstall);
        Skip.IfNot(present, whatToInstall);
    }

    /// <summary>The program that a variable names, or else the first of some names on the PATH.</summary>
    public static string? Program(string variable, params string[] names) =>
        Environment.GetEnvironmentVariable(variable)
            ?? (from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                from name in names
                select Path.Combine(folder, name)).FirstOrDefault(IsThere);

    /// <summary>False also for a link whose program has been uninstalled.</summary>
    public static bool IsThere(string path) =>
        File.Exists(path) && File.ResolveLinkTarget(path, returnFinalTarget: true)?.Exists != false;

    /// <summary>The path of a published requirement library. They are not ours to redistribute.</summary>
    public static string Library(string fileName)
    {
        var folder = Environment.GetEnvironmentVariable("GRC_TEST_LIBRARIES");
        Skip.If(string.IsNullOrEmpty(folder), "Set GRC_TEST_LIBRARIES to a folder with the published libraries.");
        return Path.Combine(folder, fileName);
    }
}
