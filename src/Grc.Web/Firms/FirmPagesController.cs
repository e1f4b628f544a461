using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Members.Invitations;
using Grc.Web.Records;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Firms;

[Route(TenantRoute.Prefix + "/firms")]
[AdminsOnly]
internal sealed class FirmPagesController(GrcDb db) : TenantController
{
    [HttpGet]
    public async Task<IActionResult> Index(CancellationToken cancellationToken)
    {
        var guests = await db.Members.Where(member => member.FirmKey != null && member.IsActive)
            .Select(member => member.FirmKey!).ToListAsync(cancellationToken);
        var shares = await db.RecordShares.Select(share => share.FirmKey).ToListAsync(cancellationToken);
        return View("Firms", Me.Workspace.Firms.ConvertAll(
            firm => new FirmRow(firm, guests.Count(key => key == firm.Key), shares.Count(key => key == firm.Key))));
    }

    [HttpGet("{key}")]
    public async Task<IActionResult> Show(string key, CancellationToken cancellationToken)
    {
        if (Me.Workspace.Firm(key) is not { } firm)
        {
            return NotFound();
        }

        var contacts = db.FirmContacts.Where(contact => contact.FirmKey == key).Select(contact => contact.MemberId);
        var people = await MemberRow.From(db.Members.Where(member => member.FirmKey == key || contacts.Contains(member.Id)))
            .ToListAsync(cancellationToken);
        var shared = db.RecordShares.Where(share => share.FirmKey == key).Select(share => share.RecordId);
        var records = await db.Records.Where(record => record.ArchivedAt == null || shared.Contains(record.Id))
            .OrderBy(record => record.Id).Select(RecordHeader.Projection).ToListAsync(cancellationToken);
        var sharedIds = await shared.ToHashSetAsync(cancellationToken);
        return View("Firm", new FirmPage(
            firm,
            people.OrderBy(person => person.Name, StringComparer.InvariantCultureIgnoreCase)
                .ToLookup(person => person.FirmKey == key),
            await db.Invitations.AsNoTracking().Where(invitation => invitation.FirmKey == key).ToListAsync(cancellationToken),
            records.ToLookup(record => sharedIds.Contains(record.Id))));
    }
}

internal sealed record FirmRow(Firm Firm, int Guests, int Records);

/// <param name="Firm">The firm.</param>
/// <param name="People">Its guests under true, and its contacts under false.</param>
/// <param name="Invitations">Those to its people that have not been accepted.</param>
/// <param name="Records">Those shared with it under true, and those that could be under false.</param>
internal sealed record FirmPage(
    Firm Firm, ILookup<bool, MemberRow> People, List<Invitation> Invitations, ILookup<bool, RecordHeader> Records);
