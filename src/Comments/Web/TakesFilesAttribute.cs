namespace Comments.Web;

/// <summary>Marks a post that may bring files. Any other is refused before they are received.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesFilesAttribute : Attribute;
