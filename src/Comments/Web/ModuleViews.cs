namespace Comments.Web;

/// <summary>The views lie in their features' folders, and are compiled under one that no host has.</summary>
internal static class ModuleViews
{
    public static string Assets { get; } = PathOf("Web/Views/_Assets");

    public static string Editor { get; } = PathOf("Web/Views/_Editor");

    public static string Notice { get; } = PathOf("Web/Views/_Notice");

    public static string Pager { get; } = PathOf("Web/Views/_Pager");

    /// <param name="name">From the project's root and without its ending: <c>Threads/Views/Panel</c>.</param>
    public static string PathOf(string name) => $"/Views/_Comments/{name}.cshtml";
}
