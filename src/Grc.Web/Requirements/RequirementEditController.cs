using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Requirements;

[Route(TenantRoute.Prefix + "/requirements/{id:long}/edit")]
internal sealed class RequirementEditController(GrcDb db, IValidator<RequirementForm> validator) : TenantController
{
    [HttpGet]
    public async Task<IActionResult> Edit(long id, CancellationToken cancellationToken)
    {
        if (await RequirementSummary.LoadAsync(db, Me.Viewer, id, cancellationToken) is not { } summary)
        {
            return NotFound();
        }

        return Me.IsAdmin
            ? View(RequirementEditPage.View, PageFor(summary, RequirementForm.Of(summary)))
            : StatusCode(StatusCodes.Status403Forbidden);
    }

    [HttpPost]
    public async Task<IActionResult> Edit(long id, RequirementForm form, CancellationToken cancellationToken)
    {
        var found = await RequirementSummary.LoadAsync(db, Me.Viewer, id, cancellationToken);
        if (found is null || !Me.IsAdmin)
        {
            return StatusCode(found is null ? StatusCodes.Status404NotFound : StatusCodes.Status403Forbidden);
        }

        // It is read again under the lock, after which neither its text nor its place can change.
        var branch = db.Requirements.Branch(id).Select(row => row.Id);
        await using var change = await Changes.BeginAsync(RequirementComments.Key, branch, cancellationToken);
        var tree = (await TreeEditor.OpenAsync(db, found.Requirement.LibraryId, cancellationToken))!;
        var summary = (await RequirementSummary.LoadAsync(db, Me.Viewer, id, cancellationToken))!;
        var requirement = summary.Requirement;
        var was = (requirement.CustomId, requirement.Title, requirement.Description, requirement.IsWithdrawn);
        var saved = RequirementForm.Of(summary);
        var isMerged = form.Seen == saved.Seen || form.TryMerge(saved, this);
        (form.Seen, form.SavedDescription) = (saved.Seen, saved.Description);
        var placement = await Placement.FindAsync(tree.All, form, requirement, ModelState, cancellationToken);
        if (!ModelState.Accepts(form, validator))
        {
            return View(RequirementEditPage.View, PageFor(summary, form)).WithStatus();
        }

        if (!isMerged)
        {
            return View(RequirementEditPage.View, PageFor(summary, form)).WithStatus(StatusCodes.Status409Conflict);
        }

        var moves = !placement.IsCurrentPlaceOf(requirement);
        if (moves)
        {
            await tree.MoveAsync(requirement, placement, cancellationToken);
        }

        // The move and the edit are both made before either is logged,
        // or the old text would have a version under the new parent's access.
        form.ApplyTo(db.Attach(requirement).Entity);
        if ((form.CustomId, form.Title, form.Description, form.Withdrawn) != was)
        {
            await change.LogAsync(new("requirement_edited", "edited {item}"), id);
        }

        if (moves)
        {
            await change.LogAsync(
                new("requirement_moved", "moved {item}"), id, ("beneath", placement.Parent?.CustomId),
                ("before", placement.Before?.CustomId));
        }

        await change.CommitAsync();
        this.ClearDraft(Me.MemberId);
        return Done($"requirements/{id}", "Requirement saved.");
    }

    private static RequirementEditPage PageFor(RequirementSummary summary, RequirementForm form) =>
        new(summary.Requirement.LibraryId, summary.LibraryName, summary, form);
}

/// <summary>The form for a requirement, or for a new one when there is none.</summary>
internal sealed record RequirementEditPage(
    long LibraryId, string LibraryName, RequirementSummary? Existing, RequirementForm Form)
{
    public const string View = "EditRequirement";
}
