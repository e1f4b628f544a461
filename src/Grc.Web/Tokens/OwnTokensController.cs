using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Tokens;

[Authorize]
[Route(Path)]
[ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]
internal sealed class OwnTokensController(GrcDb db, Visitor visitor, ChangeTokens change) : Controller
{
    private const string Path = "/account/tokens";

    [HttpGet]
    public Task<ViewResult> Show() => PageAsync(new());

    [HttpPost]
    public async Task<IActionResult> Create(TokenForm form, [FromServices] IValidator<TokenForm> validator)
    {
        var member = EnterTenant(form.Workspace);
        ModelState.Check(FormProblems.WholeForm, member is null ? "Choose one of your workspaces, or sign in again." : null);
        if (ModelState.Accepts(form, validator))
        {
            if (await change.CreateAsync(member!.MemberId, form, HttpContext.RequestAborted) is { } token)
            {
                (TempData["Token"], TempData["TokenFor"]) = (token, member.TenantId);
                return LocalRedirect($"~{Path}");
            }

            ModelState.Check(FormProblems.WholeForm, ChangeTokens.TooMany);
        }

        ModelState.Check(FormProblems.WholeForm, ModelState[nameof(form.Days)]?.Errors.FirstOrDefault()?.ErrorMessage);
        return (await PageAsync(form)).WithStatus();
    }

    [HttpPost("revoke")]
    public async Task<IActionResult> Revoke(string? workspace, long id)
    {
        if (EnterTenant(workspace) is not { } member)
        {
            return NotFound();
        }

        if (!await change.RevokeAsync(id, member.MemberId, HttpContext.RequestAborted))
        {
            return ChangeTokens.AlreadyRevokedPage(Path).Show(this, StatusCodes.Status404NotFound);
        }

        TempData["Notice"] = "The token is revoked.";
        return LocalRedirect($"~{Path}");
    }

    private Membership? EnterTenant(string? slug)
    {
        if (visitor.Account!.Memberships.Exists(one => one.TenantId == slug && !one.NeedsNewSignIn))
        {
            visitor.Enter(slug!);
        }

        return visitor.Membership;
    }

    private async Task<ViewResult> PageAsync(TokenForm form)
    {
        var ids = visitor.Account!.Memberships.Where(one => !one.NeedsNewSignIn).Select(one => one.MemberId).ToList();
        var tokens = db.ApiTokens.IgnoreQueryFilters().Where(token => ids.Contains(token.MemberId));
        return View("Own", new OwnTokens(await TokenWithOwner.From(tokens, db).ToListAsync(), form));
    }
}

internal sealed record OwnTokens(List<TokenWithOwner> Tokens, TokenForm Form);
