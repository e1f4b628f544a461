using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Firms;

/// <summary>Lets an admin see the tenant as a firm's guests do, until they stop or their sign-in ends.</summary>
internal sealed class ViewAsFirmController(Visitor visitor) : TenantController
{
    private string Root => TenantRoute.PathOf(Me.TenantId);

    private CookieOptions Cookie =>
        new() { Path = Request.PathBase + Root, HttpOnly = true, Secure = Request.IsHttps, SameSite = SameSiteMode.Lax };

    [HttpPost(TenantRoute.Prefix + "/firms/{key}/look")]
    [AdminsOnly]
    public IActionResult Start(string key)
    {
        if (Me.Workspace.Firm(key) is null)
        {
            return NotFound();
        }

        Response.Cookies.Append(TenantRoute.AsFirmCookie, TenantRoute.AsFirmValue(visitor, key), Cookie);
        return LocalRedirect($"~{Root}/records");
    }

    [HttpPost(TenantRoute.Prefix + "/stop-looking")]
    [OpenToGuests]
    public IActionResult Stop()
    {
        Response.Cookies.Delete(TenantRoute.AsFirmCookie, Cookie);
        return LocalRedirect(Me.IsViewingAsFirm ? $"~{Root}/firms/{Me.Firm}" : $"~{Root}/records");
    }
}
