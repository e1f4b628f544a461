using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Events;

/// <summary>The position of one of the host's handlers in a tenant's log.</summary>
internal class HandlerPlace : ITenantRow
{
    public required string TenantId { get; init; }

    public required string Handler { get; init; }

    /// <summary>The last entry that it has handled.</summary>
    public required long Sequence { get; init; }

    /// <summary>When to continue, or when the <see cref="Lease{TRow}"/> of the instance that is running it ends.</summary>
    public required DateTime DueAt { get; init; }

    /// <summary>The row's version, so that an instance with an outdated copy changes nothing.</summary>
    public long Turn { get; init; }

    /// <summary>How often the next entry has failed.</summary>
    public int Failures { get; init; }

    public static void Map(EntityTypeBuilder<HandlerPlace> entity) =>
        entity.HasKey(place => new { place.TenantId, place.Handler });
}
