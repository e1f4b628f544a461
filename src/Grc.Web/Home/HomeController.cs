using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Options;

namespace Grc.Web.Home;

internal sealed class HomeController(Visitor visitor, GrcDb db, IOptions<AppSettings> settings) : Controller
{
    [HttpGet("/")]
    public async Task<IActionResult> Index(CancellationToken cancellationToken)
    {
        if (visitor.Account is null)
        {
            var demo = settings.Value.Demo;
            return await db.Users.AnyAsync(account => demo || !account.IsDemo, cancellationToken)
                ? Challenge()
                : View("Empty");
        }

        if (visitor.Account.Unconfirmed.Count > 0)
        {
            return LocalRedirect($"~{TenantRoute.WorkspacesPath}");
        }

        return visitor.Account.Memberships.MinBy(membership => membership.MemberId) is { } oldest
            ? LocalRedirect($"~{TenantRoute.PathOf(oldest.TenantId)}/records")
            : View("NoMembership");
    }
}
