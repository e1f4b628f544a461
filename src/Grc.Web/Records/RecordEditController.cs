using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Records;

[Route(TenantRoute.Prefix + "/records")]
internal sealed class RecordEditController(GrcDb db, IValidator<RecordForm> validator) : TenantController
{
    private const string FormView = "Edit";

    [HttpGet("new")]
    public IActionResult New() => View(FormView, new RecordEditPage(null, new()));

    [HttpPost("new")]
    public async Task<IActionResult> New(RecordForm form, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(RecordComments.Key, null, cancellationToken);
        if (!await AcceptsAsync(form, null, cancellationToken))
        {
            return View(FormView, new RecordEditPage(null, form)).WithStatus();
        }

        var record = db.Add(form.ApplyTo(new Record())).Entity;
        await db.SaveChangesAsync(cancellationToken);
        await change.CommitAsync(new("record_created", "created {item}"), record.Id);
        this.ClearDraft(Me.MemberId);
        return Done($"records/{record.Id}", "Record created.");
    }

    [HttpGet("{id:long}/edit")]
    public async Task<IActionResult> Edit(long id, CancellationToken cancellationToken) =>
        await FindAsync(id, cancellationToken) is { } record
            ? View(FormView, new RecordEditPage(record, RecordForm.Of(record)))
            : NotFound();

    [HttpPost("{id:long}/edit")]
    public async Task<IActionResult> Edit(long id, RecordForm form, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(RecordComments.Key, [id], cancellationToken);
        if (await FindAsync(id, cancellationToken) is not { } record)
        {
            return NotFound();
        }

        var page = new RecordEditPage(record, form);
        if (record.ArchivedAt is not null)
        {
            return View(FormView, page).WithStatus(StatusCodes.Status409Conflict);
        }

        var saved = RecordForm.Of(record);
        var isMerged = form.Version == saved.Version || form.TryMerge(saved, this);
        form.Version = saved.Version;
        if (!await AcceptsAsync(form, record, cancellationToken))
        {
            return View(FormView, page).WithStatus();
        }

        if (!isMerged)
        {
            return View(FormView, page).WithStatus(StatusCodes.Status409Conflict);
        }

        if (form.DiffersFrom(saved))
        {
            form.ApplyTo(record);
            await change.CommitAsync(new("record_edited", "edited {item}"), id);
        }

        this.ClearDraft(Me.MemberId);
        return Done($"records/{id}", "Record saved.");
    }

    private Task<Record?> FindAsync(long id, CancellationToken cancellationToken) =>
        db.RecordsFor(Me.Viewer).SingleOrDefaultAsync(record => record.Id == id, cancellationToken);

    // A reference need only differ from those that the person may see: refusing a hidden one would reveal it.
    private async Task<bool> AcceptsAsync(RecordForm form, Record? current, CancellationToken cancellationToken)
    {
        var start = Searching.Fold(form.Reference ?? "") + SearchableText.AfterReference;
        bool IsTaken(string? reference) => Folding.Fold(reference ?? "") == Folding.Fold(form.Reference ?? "");
        var alike = db.RecordsFor(Me.Viewer).Where(record => record.SearchText.StartsWith(start))
            .OrderBy(record => record.Id).Select(RecordHeader.Projection);
        if (ModelState.Accepts(form, validator) && !IsTaken(current?.Reference)
            && (await alike.ToListAsync(cancellationToken)).Find(record => IsTaken(record.Reference)) is { } other)
        {
            var which = other.IsArchived ? "archived record" : "record";
            ModelState.AddModelError(nameof(form.Reference), $"The {which} “{other.Title}” already has this reference.");
        }

        return ModelState.IsValid;
    }
}

/// <summary>The form for a record, or for a new one when there is none.</summary>
internal sealed record RecordEditPage(Record? Record, RecordForm Form);
