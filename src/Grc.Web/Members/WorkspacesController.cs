using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Members;

/// <summary>Lets people confirm and leave their own memberships.</summary>
[Authorize]
[Route(TenantRoute.WorkspacesPath)]
internal sealed class WorkspacesController(GrcDb db, Visitor visitor, ChangeMember change) : Controller
{
    private const string Page = "Workspaces";

    [HttpGet]
    public IActionResult Show() => View(Page);

    [HttpPost("confirm")]
    public async Task<IActionResult> Confirm(string? workspace)
    {
        if (EnterTenant(workspace) is not { } membership)
        {
            return NotFound();
        }

        if (membership.NeedsNewSignIn)
        {
            return SignInAgain();
        }

        await db.Members.Where(member => member.Id == membership.MemberId)
            .ExecuteUpdateAsync(set => set.SetProperty(member => member.IsUnconfirmed, false));
        return Done($"You stay in {membership.TenantName}.");
    }

    [HttpPost("leave")]
    public async Task<IActionResult> Leave(string? workspace)
    {
        if (EnterTenant(workspace) is not { } membership)
        {
            return NotFound();
        }

        if (membership.NeedsNewSignIn)
        {
            return SignInAgain();
        }

        if (await change.LeaveAsync(membership.MemberId) != ChangeMember.Outcome.LastAdmin)
        {
            return Done($"You have left {membership.TenantName}. What you wrote stays there.");
        }

        ModelState.AddModelError(
            FormProblems.WholeForm, $"You are the last admin of {membership.TenantName}. Make somebody else an admin first.");
        return View(Page).WithStatus(StatusCodes.Status409Conflict);
    }

    // A sign-in that has ended for a tenant must not act on its membership either.
    private ChallengeResult SignInAgain() =>
        Challenge(new AuthenticationProperties { RedirectUri = Url.Content($"~{TenantRoute.WorkspacesPath}") });

    private Membership? EnterTenant(string? slug)
    {
        var found =
            visitor.Account!.Memberships.Concat(visitor.Account.Unconfirmed).FirstOrDefault(one => one.TenantId == slug);
        db.TenantId = found?.TenantId;
        return found;
    }

    private LocalRedirectResult Done(string notice)
    {
        TempData["Notice"] = notice;
        return LocalRedirect($"~{TenantRoute.WorkspacesPath}");
    }
}
