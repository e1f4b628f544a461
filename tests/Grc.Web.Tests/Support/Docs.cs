namespace Grc.Web.Testing;

internal static class Docs
{
    public static string Repository { get; } = FindRepository();

    /// <summary>The one block of code in some language on a page of the manual.</summary>
    public static string Block(string page, string language) =>
        Assert.Single(File.ReadAllText(Path.Combine(Repository, "docs", page)).Split($"```{language}\n")[1..])
            .Split("```")[0];

    private static string FindRepository()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Comments.sln")))
        {
            root = root.Parent ?? throw new DirectoryNotFoundException("Run the tests inside the repository.");
        }

        return root.FullName;
    }
}
