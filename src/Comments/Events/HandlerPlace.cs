using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Events;

/// <summary>How far one of the host's handlers has come in a tenant's log.</summary>
internal class HandlerPlace : ITenantRow
{
    public required string TenantId { get; init; }

    public required string Handler { get; init; }

    /// <summary>The last entry that it has handled.</summary>
    public required long Sequence { get; init; }

    /// <summary>When to go on. An instance that takes a turn moves this on, which keeps the others off.</summary>
    public required DateTime DueAt { get; init; }

    /// <summary>Counts the turns taken, so that an instance whose turn has run out changes nothing more.</summary>
    public long Turn { get; init; }

    /// <summary>How often the next entry has failed.</summary>
    public int Failures { get; init; }

    public static void Map(EntityTypeBuilder<HandlerPlace> entity) =>
        entity.HasKey(place => new { place.TenantId, place.Handler });
}
