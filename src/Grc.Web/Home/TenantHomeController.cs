using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Home;

[OpenToGuests]
internal sealed class TenantHomeController : TenantController
{
    [HttpGet(TenantRoute.Prefix)]
    public IActionResult Index() => LocalRedirect($"~{TenantRoute.PathOf(Me.TenantId)}/records");
}
