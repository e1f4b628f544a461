using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Restrictions;

/// <summary>Lets an admin restrict one kind of item to named members.</summary>
internal abstract class RestrictionController(GrcDb db, TimeProvider clock) : TenantController
{
    private const string FormView = "Access";

    private static readonly AppEvent Set = new("restriction_set", "restricted {item}", IsForAdmins: true);
    private static readonly AppEvent Changed = new("restriction_changed", "changed who can see {item}", IsForAdmins: true);
    private static readonly AppEvent Lifted =
        new("restriction_lifted", "lifted the restriction on {item}", IsForAdmins: true);

    protected GrcDb Db => db;

    /// <summary>The items' commentable type.</summary>
    protected abstract string Type { get; }

    [HttpGet]
    public async Task<IActionResult> Access(long id, CancellationToken cancellationToken)
    {
        if (await FindAsync(id, cancellationToken) is not { } audience)
        {
            return NotFound();
        }

        return Me.IsAdmin
            ? View(FormView, new AccessPage(audience, audience.Own, audience.Fingerprint))
            : StatusCode(StatusCodes.Status403Forbidden);
    }

    [HttpPost]
    public async Task<IActionResult> Access(
        long id, bool? restricted, HashSet<long> members, string? seen, CancellationToken cancellationToken)
    {
        var found = await FindAsync(id, cancellationToken);
        if (found is null || !Me.IsAdmin)
        {
            return StatusCode(found is null ? StatusCodes.Status404NotFound : StatusCodes.Status403Forbidden);
        }

        // It is read again once nobody else can change it.
        await using var change = await Changes.BeginAsync(Type, CoveredIds(id), cancellationToken);
        var audience = (await FindAsync(id, cancellationToken))!;

        // Only a plain "no" lifts a restriction.
        var named = restricted == false ? null : members;
        if (restricted is null || !ModelState.IsValid
            || !members.IsSubsetOf(audience.Members.Select(member => member.Id)))
        {
            ModelState.AddModelError(
                FormProblems.WholeForm, "Nothing was saved. Choose who can see it from the people listed.");
            return View(FormView, new AccessPage(audience, named, seen ?? "")).WithStatus();
        }

        if (audience.Fingerprint != (seen ?? "") && audience.Fingerprint != Audience.FingerprintOf(named))
        {
            return View(FormView, new AccessPage(audience, named, audience.Fingerprint)).WithConflict(
                [Describe(audience)]);
        }

        if (audience.Fingerprint != Audience.FingerprintOf(named))
        {
            await ReplaceAsync(id, named is null ? null : clock.GetUtcNow().UtcDateTime, named ?? [], cancellationToken);
            await change.CommitAsync(named is null ? Lifted : audience.Own is null ? Set : Changed, id);
        }

        return Done(audience.Path, "Access saved.");
    }

    /// <summary>Null when the person may not see the item.</summary>
    protected abstract Task<Audience?> FindAsync(long id, CancellationToken cancellationToken);

    /// <summary>The ids of all that a restriction on an item hides.</summary>
    protected abstract IEnumerable<long> CoveredIds(long id);

    protected abstract Task ReplaceAsync(
        long id, DateTime? restrictedAt, HashSet<long> named, CancellationToken cancellationToken);

    private static SavedValue Describe(Audience audience)
    {
        var names = audience.Members.Where(member => audience.Own?.Contains(member.Id) == true)
            .Select(member => member.Name);
        return new("Who can see it", audience.Own is null ? "Everyone" : string.Join(", ", names.Prepend("Admins")));
    }
}

/// <summary>
/// The form, with the members ticked in it (null for no restriction) and the restriction that it started from.
/// </summary>
internal sealed record AccessPage(Audience Audience, HashSet<long>? Named, string Seen);
