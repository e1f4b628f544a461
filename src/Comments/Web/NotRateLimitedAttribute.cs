namespace Comments.Web;

/// <summary>Exempts a post from the rate limit on writes, because reading alone causes it.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NotRateLimitedAttribute : Attribute;
