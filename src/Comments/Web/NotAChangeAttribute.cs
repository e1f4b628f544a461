namespace Comments.Web;

/// <summary>Marks a post that reading alone causes, and that so must not use up somebody's changes for the minute.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NotAChangeAttribute : Attribute;
