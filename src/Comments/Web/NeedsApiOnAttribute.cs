namespace Comments.Web;

/// <summary>Marks a controller that has no routes until the host sets <see cref="ApiOptions.IsOn"/>.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsApiOnAttribute : Attribute;
