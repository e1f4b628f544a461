namespace Grc.Web.Tenancy;

/// <summary>All that the access rules need to know about a member.</summary>
internal readonly record struct Viewer(long MemberId, bool IsAdmin, string? Firm = null);
