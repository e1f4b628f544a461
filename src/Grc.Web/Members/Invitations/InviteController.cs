using System.Text;
using Grc.Web.Accounts;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Members.Invitations;

[Route(TenantRoute.Prefix + "/members/invitations")]
[AdminsOnly]
internal sealed class InviteController(
    Invite invite, AccountMail mail, PublicAddress address, Visitor visitor, TimeProvider clock) : TenantController
{
    private const int MaxAddresses = 50;

    // A refusal is quick, but a server that does not answer would keep each of fifty messages waiting for half a minute.
    private static readonly TimeSpan MaxTimeOnFailedMail = TimeSpan.FromSeconds(20);

    [HttpGet]
    public IActionResult Show(string? firm) => Page(Me.Workspace.Firm(firm));

    [HttpPost]
    public async Task<IActionResult> Create(string? email, Role? role, string? firm)
    {
        var guestsOf = Me.Workspace.Firm(firm);
        var roleProblem = (role, guestsOf) switch
        {
            (Role.Guest, { }) => Me.Workspace.Admits(firm) ? null : "This firm’s access has ended. Set a later date first.",
            (Role.Analyst or Role.Admin, _) when firm is null => null,
            (Role.Guest, null) => "Invite guests from their firm’s page.",
            _ => "Choose a role: Analyst or Admin.",
        };
        var (addresses, invalid) = EmailAddress.ParseSeveral(email);
        var problem = invalid is not []
            ? $"Not an address: “{string.Join("”, “", invalid.Take(5))}”. Nobody was invited. Write each like name@example.com"
                + (invalid.TrueForAll(part => Ascii.IsValid(part)) ? "." : ", without accented letters.")
            : addresses.Count == 0 ? EmailAddress.Advice
            : addresses.Count > MaxAddresses ? $"Invite at most {MaxAddresses} people at once."
            : null;
        if ((problem ?? roleProblem) is not null)
        {
            ModelState.Check(nameof(email), problem);
            ModelState.Check(FormProblems.WholeForm, roleProblem);
            return Page(guestsOf).WithStatus();
        }

        List<Invited> outcomes = [];
        var timeOnFailedMail = TimeSpan.Zero;
        foreach (var recipient in addresses)
        {
            var started = clock.GetUtcNow();
            var outcome = await InviteAsync(recipient, role!.Value, firm, mail.IsOn && timeOnFailedMail < MaxTimeOnFailedMail);
            outcomes.Add(outcome);
            if (outcome.Link is not null)
            {
                timeOnFailedMail += clock.GetUtcNow() - started;
            }
        }

        switch (outcomes)
        {
            case [{ Problem: { } refusal }]:
                ModelState.Check(nameof(email), refusal);
                return Page(guestsOf).WithStatus(StatusCodes.Status409Conflict);
            case [var only]:
                TempData["InvitationLink"] = only.Link;
                return Done(
                    "members",
                    only.Link is null ? $"An invitation is on its way to {only.Email}." : $"{only.Email} is invited.");
            default:
                // So many links would not fit in TempData's cookie.
                ViewData["MailIsOn"] = mail.IsOn;
                return View("Invited", outcomes);
        }
    }

    [HttpPost("{id:long}/revoke")]
    public async Task<IActionResult> Revoke(long id) => await invite.RevokeAsync(id)
        ? Done("members", "The invitation is revoked, and its link no longer works.")
        : new MessagePage(
            "That invitation is gone",
            "It has been accepted, replaced or revoked.",
            $"~{TenantRoute.PathOf(Me.TenantId)}/members",
            "Go to members")
            .Show(this, StatusCodes.Status404NotFound);

    private async Task<Invited> InviteAsync(string email, Role role, string? firm, bool byMail)
    {
        var (path, problem) = await invite.ByAdminAsync(Me.MemberId, email, role, firm);

        // A link that was mailed is not also shown, so that only the mailbox's owner can make an account in its name.
        if (path is not null && byMail && await MailAsync(email, role, path))
        {
            await invite.MarkMailedAsync(path);
            return new(email, null, null);
        }

        return new(email, path is null ? null : address.For(Request) + path, problem);
    }

    private Task<bool> MailAsync(string email, Role role, string path) => mail.TrySendAsync(
        email,
        $"Join {Me.TenantName} on Comments",
        $"""
        {visitor.Account!.Name} ({visitor.Account.Email}) invites you to join {Me.TenantName} as {Invitation.DescribeRole(role)}.

        {mail.LinkTo(path)}

        The link works once, for {Invitation.LifetimeDays} days. If you did not expect it, ignore this message.
        """,
        CancellationToken.None);

    private ViewResult Page(Firm? guestsOf) => View("Invite", new InvitePage(mail.IsOn, guestsOf));
}

internal sealed record InvitePage(bool MailIsOn, Firm? GuestsOf);

/// <summary>With neither a link to pass on nor a problem, the invitation went by mail.</summary>
internal sealed record Invited(string Email, string? Link, string? Problem);
