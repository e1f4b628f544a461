using Grc.Web.Accounts;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Members.Invitations;

[Route(TenantRoute.Prefix + "/members/invitations")]
[AdminsOnly]
internal sealed class InviteController(Invite invite, AccountMail mail, PublicAddress address, Visitor visitor)
    : TenantController
{
    [HttpGet]
    public IActionResult Show() => Page();

    [HttpPost]
    public async Task<IActionResult> Create(string? email, Role? role)
    {
        email = EmailAddress.Parse(email);
        if (email is null || role is null)
        {
            ModelState.Check(nameof(email), email is null ? EmailAddress.Advice : null);
            ModelState.Check(FormProblems.WholeForm, role is null ? "Choose a role: Analyst or Admin." : null);
            return Page().WithStatus();
        }

        var (path, problem) = await invite.ByAdminAsync(Me.MemberId, email, role.Value);
        if (path is null)
        {
            ModelState.Check(nameof(email), problem);
            return Page().WithStatus(StatusCodes.Status409Conflict);
        }

        // A link that was mailed is not also shown, so that only the mailbox's owner can make an account in its name.
        if (mail.IsOn && await MailAsync(email, role.Value, path))
        {
            await invite.NoteMailedAsync(path);
            return Done("members", $"An invitation is on its way to {email}.");
        }

        TempData["InvitationLink"] = address.For(Request) + path;
        return Done("members", $"{email} is invited.");
    }

    [HttpPost("{id:long}/revoke")]
    public async Task<IActionResult> Revoke(long id) => await invite.RevokeAsync(id)
        ? Done("members", "The invitation is revoked, and its link no longer works.")
        : new DeadEnd(
            "That invitation is gone",
            "It has been accepted, replaced or revoked.",
            $"~{TenantRoute.PathOf(Me.TenantId)}/members",
            "Go to members")
            .Show(this, StatusCodes.Status404NotFound);

    private Task<bool> MailAsync(string email, Role role, string path) => mail.TrySendAsync(
        email,
        $"Join {Me.TenantName} on Comments",
        $"""
        {visitor.Account!.Name} ({visitor.Account.Email}) invites you to join {Me.TenantName} as an {role}.

        {mail.LinkTo(path)}

        The link works once, for {Invitation.LifetimeDays} days. If you did not expect it, ignore this message.
        """,
        CancellationToken.None);

    private ViewResult Page() => View("Invite", mail.IsOn);
}
