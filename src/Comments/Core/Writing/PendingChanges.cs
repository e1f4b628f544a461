using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Comments.Core;

/// <summary>
/// The host's unsaved changes, which are saved along with the module's. EF takes them for stored as soon as they are
/// sent, so after a rollback they must be made pending again, or a retry would go on without them.
/// </summary>
/// <remarks>
/// Saving without accepting the changes would be simpler. But a post saves twice, and that overload would pass by the
/// one that most hosts override.
/// </remarks>
internal sealed class PendingChanges : IDisposable
{
    private readonly ChangeTracker _tracker;
    private readonly List<Pending> _all;

    public PendingChanges(DbContext db)
    {
        _tracker = db.ChangeTracker;
        _all =
        [
            .. from entry in _tracker.Entries()
               where entry.State != EntityState.Unchanged
               select new Pending(entry, entry.State, [.. entry.Properties.Select(Value.Of)]),
        ];
        _tracker.Tracked += OnTracked;
    }

    public void Dispose() => _tracker.Tracked -= OnTracked;

    public void Restore()
    {
        var accepted = _all.FindAll(pending => pending.Entry.State != pending.State);
        accepted.ForEach(pending => pending.Entry.State = pending.State);
        // Generated keys go first, and take their foreign keys with them. The other way round would cut the relations.
        foreach (var value in accepted.SelectMany(pending => pending.Values).OrderBy(value => value.IsForeignKey))
        {
            value.Restore();
        }
    }

    // Rows that the host adds as it saves, such as an outbox's. It may still be filling them in.
    private void OnTracked(object? sender, EntityTrackedEventArgs tracked)
    {
        if (tracked.Entry is { State: EntityState.Added, Entity: not ITenantRow } entry)
        {
            _all.Add(new(entry, EntityState.Added, [.. entry.Properties.Where(one => one.IsTemporary).Select(Value.Of)]));
        }
    }

    private sealed record Pending(EntityEntry Entry, EntityState State, List<Value> Values);

    private sealed record Value(
        PropertyEntry Property, object? Current, object? Original, bool IsModified, bool IsTemporary)
    {
        public bool IsForeignKey => Property.Metadata.IsForeignKey();

        public static Value Of(PropertyEntry property) => new(
            property,
            property.CurrentValue,
            KeepsOriginal(property) ? property.OriginalValue : null,
            property.IsModified,
            property.IsTemporary);

        public void Restore()
        {
            if (!Equals(Property.CurrentValue, Current))
            {
                Property.CurrentValue = Current;
            }

            if (IsTemporary)
            {
                Property.IsTemporary = true;
            }

            if (KeepsOriginal(Property) && !Property.Metadata.IsKey())
            {
                Property.OriginalValue = Original;
            }

            if (Property.EntityEntry.State == EntityState.Modified && Property.IsModified != IsModified)
            {
                Property.IsModified = IsModified;
            }
        }

        private static bool KeepsOriginal(PropertyEntry property) =>
            property.EntityEntry.State != EntityState.Added
            && (property.Metadata.IsConcurrencyToken
                || property.EntityEntry.Metadata.GetChangeTrackingStrategy()
                    != ChangeTrackingStrategy.ChangingAndChangedNotifications);
    }
}
