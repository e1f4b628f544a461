using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Requirements;

[AdminsOnly]
[Route(TenantRoute.Prefix + "/libraries/{id:long}/requirements/new")]
internal sealed class RequirementAddController(GrcDb db, IValidator<RequirementForm> validator) : TenantController
{
    [HttpGet]
    public async Task<IActionResult> New(long id, string? parent, CancellationToken cancellationToken)
    {
        var form = new RequirementForm { Parent = parent ?? "" };
        return await db.Libraries.FindAsync([id], cancellationToken) is { } library
            ? View(RequirementEditPage.View, new RequirementEditPage(id, library.Name, null, form))
            : NotFound();
    }

    [HttpPost]
    public async Task<IActionResult> New(long id, RequirementForm form, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(RequirementComments.Key, null, cancellationToken);
        if (await TreeEditor.OpenAsync(db, id, cancellationToken) is not { } tree)
        {
            return NotFound();
        }

        var placement = await Placement.FindAsync(tree.All, form, null, ModelState, cancellationToken);
        if (!ModelState.Accepts(form, validator))
        {
            return View(RequirementEditPage.View, new RequirementEditPage(id, tree.Library.Name, null, form)).WithStatus();
        }

        var requirement = await tree.AddAsync(placement, cancellationToken);
        form.ApplyTo(requirement);
        await db.SaveChangesAsync(cancellationToken);
        await change.CommitAsync(new("requirement_created", "added {item}"), requirement.Id);
        this.ClearDraft(Me.MemberId);
        return Done($"requirements/{requirement.Id}", "Requirement added.");
    }
}
