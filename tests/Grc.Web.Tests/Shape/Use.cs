namespace Grc.Web.Tests.Shape;

/// <summary>One file's use of another. Both are paths within their project.</summary>
internal sealed record Use(string User, string Used)
{
    public string From => FolderOf(User);

    public string To => FolderOf(Used);

    /// <summary>Empty for a file in the project's root.</summary>
    public static string FolderOf(string file) => file.Split('/') is [var folder, _, ..] ? folder : "";
}
