using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Members;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Firms;

[Route(TenantRoute.Prefix + "/firms")]
[AdminsOnly]
internal sealed class FirmEditController(GrcDb db, IValidator<FirmForm> validator) : TenantController
{
    [HttpGet("new")]
    public Task<ViewResult> New() => PageAsync(null, new() { Contacts = [Me.MemberId] });

    [HttpPost("new")]
    public async Task<IActionResult> New(FirmForm form, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(null, null, cancellationToken);
        var others = await db.Firms.AsNoTracking().ToListAsync(cancellationToken);
        if (!await AcceptsAsync(form, others))
        {
            return (await PageAsync(null, form)).WithStatus();
        }

        var key = form.UniqueKey(others.ConvertAll(other => other.Key));
        db.Add(new Firm { Key = key, Name = form.Name, EndsOn = form.End!.Value });
        await SaveAsync(change, new("firm_created", $"added the firm {form.Name}", IsForAdmins: true), key, form);
        return Done($"firms/{key}", form.End > Me.Workspace.Today
            ? "The firm is added. Share records with it, and invite its people."
            : "The firm is added, but its end date has come. Set a later one to let its people in.");
    }

    [HttpGet("{key}/edit")]
    public async Task<IActionResult> Edit(string key) =>
        Me.Workspace.Firm(key) is { } firm ? await PageAsync(firm, await SavedAsync(firm)) : NotFound();

    [HttpPost("{key}/edit")]
    public async Task<IActionResult> Edit(string key, FirmForm form, CancellationToken cancellationToken)
    {
        if (Me.Workspace.Firm(key) is null)
        {
            return NotFound();
        }

        // The log has the end date as a part of each guest's role.
        var guests = db.Members.Where(member => member.FirmKey == key).Select(member => member.Id);
        await using var change = await Changes.BeginAsync(MemberComments.Key, guests, cancellationToken);
        var firms = await db.Firms.ToListAsync(cancellationToken);
        var firm = firms.Single(one => one.Key == key);
        var saved = await SavedAsync(firm);

        // A form that was opened before a firm's access was ended must not let it back in.
        var isMerged = form.Baseline is null || form.TryMerge(saved, this);
        if (!await AcceptsAsync(form, firms.Where(other => other != firm)))
        {
            return (await PageAsync(firm, form)).WithStatus();
        }

        if (!isMerged)
        {
            return (await PageAsync(firm, form)).WithStatus(StatusCodes.Status409Conflict);
        }

        if (form.DiffersFrom(saved))
        {
            (firm.Name, firm.EndsOn) = (form.Name, form.End!.Value);
            await db.FirmContacts.Where(contact => contact.FirmKey == key).ExecuteDeleteAsync(cancellationToken);
            await SaveAsync(change, new("firm_changed", $"changed the firm {form.Name}", IsForAdmins: true), key, form);
        }

        return Done($"firms/{key}", "The firm is saved.");
    }

    private async Task SaveAsync(LoggedChange change, AppEvent what, string key, FirmForm form)
    {
        db.AddRange(form.Contacts.Select(id => new FirmContact { FirmKey = key, MemberId = id }));
        await change.CommitAsync(
            what, null, ("firm", key), ("access ends on", form.EndsOn), ("contacts", await HandlesAsync(form)));
    }

    private async Task<string> HandlesAsync(FirmForm form) => string.Join(", ", (await StaffAsync())
        .Where(member => form.Contacts.Contains(member.Id)).Select(member => $"@{member.Handle}").DefaultIfEmpty("none"));

    // Two firms of one name could be taken for each other when a thread is shared.
    private async Task<bool> AcceptsAsync(FirmForm form, IEnumerable<Firm> others)
    {
        ModelState.Accepts(form, validator);
        var isTaken = others.Any(other => Searching.Fold(other.Name) == Searching.Fold(form.Name));
        ModelState.Check(nameof(form.Name), isTaken ? "Another firm has this name." : null);
        var areStaff = form.Contacts.IsSubsetOf((await StaffAsync()).Select(member => member.Id));
        ModelState.Check(FormProblems.WholeForm, areStaff ? null : "Choose contacts from the people listed.");
        return ModelState.IsValid;
    }

    private async Task<FirmForm> SavedAsync(Firm firm)
    {
        var contacts = db.FirmContacts.Where(contact => contact.FirmKey == firm.Key).Select(contact => contact.MemberId);
        var form = new FirmForm { Name = firm.Name, EndsOn = $"{firm.EndsOn:O}", Contacts = await contacts.ToHashSetAsync() };
        form.ContactHandles = await HandlesAsync(form);
        return form.AsBaseline();
    }

    private Task<List<MemberRow>> StaffAsync() =>
        MemberRow.From(db.Members.Where(member => member.FirmKey == null).OrderBy(member => member.Handle)).ToListAsync();

    private async Task<ViewResult> PageAsync(Firm? firm, FirmForm form) => View("Edit", new FirmEditPage(
        firm, form, (await StaffAsync()).FindAll(member => member.IsActive || form.Contacts.Contains(member.Id))));
}

/// <summary>The form for a firm, or for a new one when there is none.</summary>
internal sealed record FirmEditPage(Firm? Firm, FirmForm Form, List<MemberRow> Staff);
