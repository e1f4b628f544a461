using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Requirements;

/// <summary>
/// Changes the shape of one library's tree, in a few statements whatever its size. Use it in a <see cref="LoggedChange"/>.
/// </summary>
internal sealed class TreeEditor
{
    private readonly GrcDb _db;

    private TreeEditor(GrcDb db, Library library) => (_db, Library) = (db, library);

    public Library Library { get; }

    /// <summary>The whole library, untracked, since the statements here move rows behind the context's back.</summary>
    public IQueryable<Requirement> All => _db.Requirements.AsNoTracking().In(Library.Id);

    /// <summary>Null if there is no such library.</summary>
    public static async Task<TreeEditor?> OpenAsync(GrcDb db, long libraryId, CancellationToken cancellationToken) =>
        await db.Libraries.SingleOrDefaultAsync(library => library.Id == libraryId, cancellationToken) is { } found
            ? new(db, found)
            : null;

    /// <summary>Makes room for a new requirement, which the caller then saves.</summary>
    public async Task<Requirement> AddAsync(Placement placement, CancellationToken cancellationToken)
    {
        var at = await OpenGapAsync(placement, 1, cancellationToken);
        return _db.Add(
            new Requirement { LibraryId = Library.Id, Position = at, EndPosition = at, Depth = placement.Depth }).Entity;
    }

    /// <summary>Moves a requirement with everything under it.</summary>
    public async Task MoveAsync(Requirement top, Placement placement, CancellationToken cancellationToken)
    {
        var size = top.EndPosition - top.Position + 1;
        // The branch waits at the positions just below zero while its old gap closes and its new one opens.
        var branch = All.Between(top.Position, top.EndPosition);
        await ShiftAsync(branch, -top.EndPosition - 1, placement.Depth - top.Depth, cancellationToken);
        await ShiftEndAsync(All.Above(top), -size, cancellationToken);
        await ShiftAsync(All.Between(top.EndPosition + 1, int.MaxValue), -size, 0, cancellationToken);
        var at = await OpenGapAsync(placement, size, cancellationToken);
        await ShiftAsync(All.Between(-size, -1), at + size, 0, cancellationToken);
    }

    private async Task<int> OpenGapAsync(Placement placement, int size, CancellationToken cancellationToken)
    {
        var parent = await ReloadAsync(placement.Parent, cancellationToken);
        var at = (await ReloadAsync(placement.Before, cancellationToken))?.Position
            ?? (parent?.EndPosition ?? await All.MaxAsync(row => (int?)row.Position, cancellationToken) ?? -1) + 1;
        await ShiftAsync(All.Between(at, int.MaxValue), size, 0, cancellationToken);
        if (parent is not null)
        {
            var ancestors = All.Where(above => above.Position <= parent.Position && above.EndPosition >= parent.Position);
            await ShiftEndAsync(ancestors, size, cancellationToken);
        }

        return at;
    }

    private async Task<Requirement?> ReloadAsync(Requirement? stale, CancellationToken cancellationToken) =>
        stale is null ? null : await All.SingleAsync(requirement => requirement.Id == stale.Id, cancellationToken);

    private static Task<int> ShiftAsync(
        IQueryable<Requirement> rows, int places, int levels, CancellationToken cancellationToken) =>
        rows.ExecuteUpdateAsync(
            set => set
                .SetProperty(row => row.Position, row => row.Position + places)
                .SetProperty(row => row.EndPosition, row => row.EndPosition + places)
                .SetProperty(row => row.Depth, row => row.Depth + levels),
            cancellationToken);

    private static Task<int> ShiftEndAsync(
        IQueryable<Requirement> rows, int places, CancellationToken cancellationToken) =>
        rows.ExecuteUpdateAsync(
            set => set.SetProperty(row => row.EndPosition, row => row.EndPosition + places), cancellationToken);
}
