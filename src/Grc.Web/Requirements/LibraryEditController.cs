using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Requirements;

[AdminsOnly]
[Route(TenantRoute.Prefix + "/libraries")]
internal sealed class LibraryEditController(GrcDb db, IValidator<LibraryForm> validator) : TenantController
{
    private const string FormView = "EditLibrary";

    [HttpGet("new")]
    public IActionResult New() => View(FormView, new LibraryEditPage(null, new()));

    [HttpPost("new")]
    public async Task<IActionResult> New(LibraryForm form, CancellationToken cancellationToken)
    {
        if (!ModelState.Accepts(form, validator))
        {
            return View(FormView, new LibraryEditPage(null, form)).WithStatus();
        }

        await using var change = await Changes.BeginAsync(null, null, cancellationToken);
        var library = db.Add(new Library { Name = form.Name }).Entity;
        await change.CommitAsync(new("library_created", $"created the library {form.Name}"), null);
        return Done($"libraries/{library.Id}", "Library created.");
    }

    [HttpGet("{id:long}/edit")]
    public async Task<IActionResult> Edit(long id, CancellationToken cancellationToken) =>
        await db.Libraries.FindAsync([id], cancellationToken) is { } library
            ? View(FormView, new LibraryEditPage(id, new() { Name = library.Name, Was = library.Name }))
            : NotFound();

    [HttpPost("{id:long}/edit")]
    public async Task<IActionResult> Edit(long id, LibraryForm form, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(null, null, cancellationToken);
        if (await db.Libraries.FindAsync([id], cancellationToken) is not { } library)
        {
            return NotFound();
        }

        var page = new LibraryEditPage(id, form);
        if (!ModelState.Accepts(form, validator))
        {
            return View(FormView, page).WithStatus();
        }

        if (TypedText.Line(library.Name) is var saved && saved != form.Was && saved != form.Name)
        {
            form.Was = saved;
            return View(FormView, page).WithConflict([new("Name", saved)]);
        }

        if (library.Name is var old && old != form.Name)
        {
            library.Name = form.Name;
            await change.CommitAsync(
                new("library_renamed", $"renamed the library {old} to {form.Name}"), null, ("library", id));
        }

        return Done($"libraries/{id}", "Library renamed.");
    }
}

internal sealed record LibraryEditPage(long? Id, LibraryForm Form);
