namespace Comments.Web;

/// <summary>Marks an action that <see cref="CommentUser.Anonymous"/> may reach. All others ask them to sign in.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OpenToAnonymousAttribute : Attribute;
