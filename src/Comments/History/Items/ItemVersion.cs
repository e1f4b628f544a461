using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using static Comments.Core.LogDigest;

namespace Comments.History;

/// <summary>An item of the host's as a log entry left it. Rows are never changed.</summary>
internal class ItemVersion : IAboutItem, ISealedRow
{
    public required string TenantId { get; init; }

    public long Sequence { get; set; }

    public int Place { get; set; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    [LongText]
    public required string Label { get; init; }

    /// <summary>The JSON of its <see cref="ItemField"/>s, or null if the item was deleted.</summary>
    [LongText]
    public string? Fields { get; init; }

    /// <summary>Equal in two versions that have the same text.</summary>
    public required string TextDigest { get; init; }

    /// <summary>The <see cref="ReaderTag"/> of each of <see cref="ItemState.Readers"/>, and of each firm.</summary>
    [LongText]
    public string? Readers { get; init; }

    public string? PersonId { get; init; }

    public bool IsFormer { get; init; }

    /// <summary>Whether anybody else must not learn that there was a change.</summary>
    public bool IsForModerators { get; set; }

    public static string ReaderTag(CommentUser user) => user.Firm is { } firm ? FirmTag(firm) : PersonTag(user.Id);

    public static ItemVersion Of(string tenantId, ItemKey item, ItemState state)
    {
        var fields = ItemField.In(state);
        return new()
        {
            TenantId = tenantId,
            CommentableType = item.Type,
            CommentableId = item.Id,
            Label = BodyText.Clean(state.Label),
            Fields = ItemField.ToJson(fields),
            // Without the empty ones, so that a host can add a field without every text seeming to have changed.
            TextDigest = LogDigest.Of(
            [
                .. fields.Where(field => field is { Kind: FieldKind.Text, Value: not "" })
                    .SelectMany(field => new[] { field.Name, field.Value }),
            ]),
            Readers = state.Readers is not { } ids ? null : string.Concat(
                ids.Order(StringComparer.Ordinal).Select(PersonTag)
                    .Concat(state.Firms.Order(StringComparer.Ordinal).Select(FirmTag))),
            PersonId = state.PersonId,
            IsFormer = state.IsFormer,
        };
    }

    /// <summary>The version that says that this one's item is gone.</summary>
    public ItemVersion Deleted() => new()
    {
        TenantId = TenantId,
        CommentableType = CommentableType,
        CommentableId = CommentableId,
        Label = Label,
        TextDigest = TextDigest,
        Readers = Readers,
        PersonId = PersonId,
        IsFormer = PersonId is not null,
    };

    public bool HasSameContentAs(ItemVersion other) =>
        (Label, Fields, Readers, PersonId, IsFormer)
        == (other.Label, other.Fields, other.Readers, other.PersonId, other.IsFormer);

    // The "=" tells an empty value from null.
    public string SealAfter(string? previous) => LogDigest.Of(
        previous, Number(Place), CommentableType, Number(CommentableId), Label, Fields is null ? null : $"={Fields}",
        TextDigest,
        Readers is null ? null : $"={Readers}", PersonId, IsFormer ? "1" : "0", IsForModerators ? "1" : "0");

    public static void Map(EntityTypeBuilder<ItemVersion> entity, string prefix)
    {
        entity.HasKey(version => new { version.TenantId, version.Sequence, version.Place });
        entity.HasIndex(v => new { v.TenantId, v.CommentableType, v.CommentableId, v.Sequence })
            .HasDatabaseName($"IX_{prefix}comment_item_versions_of_item");
        entity.HasIndex(version => new { version.TenantId, version.PersonId })
            .HasDatabaseName($"IX_{prefix}comment_item_versions_of_person")
            .HasFilter("person_id IS NOT NULL");
    }

    private static string PersonTag(string id) => $"\n{id}\n";

    private static string FirmTag(string key) => $"\n\t{key}\n";
}
