using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Tenancy;

/// <summary>A controller under <c>/t/{tenant}</c>, which only that tenant's active members reach.</summary>
[MembersOnly]
internal abstract class TenantController : Controller
{
    protected Membership Me => HttpContext.RequestServices.GetRequiredService<Visitor>().Membership!;

    protected Changes Changes => HttpContext.RequestServices.GetRequiredService<Changes>();

    /// <summary>
    /// Redirects to a path within the tenant, such as <c>records/7</c>, with a notice for that page to show.
    /// </summary>
    protected LocalRedirectResult Done(string path, string notice)
    {
        TempData["Notice"] = notice;
        return LocalRedirect($"~{TenantRoute.PathOf(Me.TenantId)}/{path}");
    }
}
