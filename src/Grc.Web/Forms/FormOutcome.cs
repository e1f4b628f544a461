using Grc.Web.Tenancy;

namespace Grc.Web.Forms;

/// <summary>The answer to a form that succeeded: a redirect, and the cookies that came with it.</summary>
/// <param name="Location">Where it leads.</param>
/// <param name="Cookies">Its <c>Set-Cookie</c> headers.</param>
/// <param name="SignInIds">The sign-in that sent the form, and the one that the form left. Null stands for none.</param>
internal sealed record FormOutcome(string Location, string?[] Cookies, string?[] SignInIds)
{
    /// <summary>The HTML that the action answered with, if any. The redirect then leads to it.</summary>
    public string? Page { get; init; }

    /// <summary>Whom that page was drawn for, if it is a tenant's.</summary>
    public long? MemberId { get; init; }

    public Role? Role { get; init; }

    public bool BelongsTo(Visitor visitor) => SignInIds.Contains(visitor.SignInId);
}
