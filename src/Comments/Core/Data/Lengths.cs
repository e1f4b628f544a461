namespace Comments.Core;

internal static class Lengths
{
    /// <summary>
    /// Goes after a text whose length bounds memory, because SQL Server leaves trailing spaces out of a length.
    /// </summary>
    public const string End = ".";
}
