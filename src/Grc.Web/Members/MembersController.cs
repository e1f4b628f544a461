using Comments;
using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Layout;
using Grc.Web.Members.Invitations;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Members;

[Route(TenantRoute.Prefix + "/members")]
internal sealed class MembersController(
    GrcDb db, ChangeMember change, Discussions discussions, IApiTokenCounter tokens, TimeProvider clock) : TenantController
{
    [HttpGet]
    public async Task<IActionResult> Index(CancellationToken cancellationToken)
    {
        var members = (await MemberRow.From(db.Members).ToListAsync(cancellationToken))
            .OrderBy(member => !member.IsActive).ThenBy(member => member.Name, StringComparer.InvariantCultureIgnoreCase);
        var invitations = Me.IsAdmin
            ? await db.Invitations.AsNoTracking().OrderBy(invitation => invitation.Email).ToListAsync(cancellationToken)
            : [];
        var notes = await discussions.SummarizeAsync(
            MemberComments.Key, db.Members.Select(member => member.Id), cancellationToken);
        return View("Members", new MemberList([.. members], invitations, notes));
    }

    [HttpGet("{id:long}")]
    public Task<IActionResult> Show(long id, string? tab) => PageAsync(id, tab, StatusCodes.Status200OK);

    [HttpPost("{id:long}")]
    [AdminsOnly]
    public async Task<IActionResult> Change(long id, Role? role, bool? active)
    {
        if (!ModelState.IsValid || role == Role.Guest || (role is null && active is null))
        {
            return await RefuseAsync(id, "Choose a role: Analyst or Admin.", StatusCodes.Status400BadRequest);
        }

        return await change.RunAsync(Me.MemberId, id, role, active) switch
        {
            ChangeMember.Outcome.NotFound => NotFound(),
            ChangeMember.Outcome.NoLongerAdmin => StatusCode(StatusCodes.Status403Forbidden),
            ChangeMember.Outcome.LastAdmin => await RefuseAsync(
                id, "You are the last admin. Make somebody else an admin first.", StatusCodes.Status409Conflict),
            ChangeMember.Outcome.IsGuest => await RefuseAsync(
                id, "A guest stays a guest. To take them on, invite another address of theirs.", StatusCodes.Status409Conflict),
            _ when active == false && id == Me.MemberId => LocalRedirect("~/"),
            _ => Done($"members/{id}", active switch
            {
                null => $"The role is now {role}.",
                true => "Reactivated. They have access again when they next sign in.",
                false => "Deactivated. They have lost access, and what they wrote stays.",
            }),
        };
    }

    private Task<IActionResult> RefuseAsync(long id, string problem, int status)
    {
        ModelState.AddModelError(FormProblems.WholeForm, problem);
        return PageAsync(id, tab: null, status);
    }

    private async Task<IActionResult> PageAsync(long id, string? tab, int status)
    {
        if (await MemberRow.From(db.Members.Where(member => member.Id == id)).SingleOrDefaultAsync() is not { } row)
        {
            return NotFound();
        }

        var tabs = Me.IsAdmin
            ? await PageTabs.LoadAsync(discussions, MemberComments.Key, id, tab, HttpContext.RequestAborted)
            : null;
        var (ofDemotion, ofDeactivation) = tabs is { Current: Tab.Details } && row.IsActive
            ? await ChangeImpact.CountAsync(row, db, discussions, tokens, clock.GetUtcNow().UtcDateTime)
            : default;
        return View("Member", new MemberPage(row, tabs, ofDemotion, ofDeactivation)).WithStatus(status);
    }
}

internal sealed record MemberList(
    List<MemberRow> Members, List<Invitation> Invitations, IReadOnlyDictionary<long, CommentSummary> Notes);

/// <summary>Only an admin gets tabs.</summary>
internal sealed record MemberPage(MemberRow Member, PageTabs? Tabs, ChangeImpact? OfDemotion, ChangeImpact? OfDeactivation);
