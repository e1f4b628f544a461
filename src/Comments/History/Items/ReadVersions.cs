using Comments.Core;

namespace Comments.History;

/// <summary>Reads versions of items that somebody may see, leaving out what they may not know of them.</summary>
internal sealed class ReadVersions(CommentTables tables)
{
    /// <summary>Each of the versions with the one before it.</summary>
    public IQueryable<VersionPair> WithPrevious(IQueryable<ItemVersion> versions)
    {
        var all = tables.Of<ItemVersion>();
        return versions.AsNoTracking().Select(version => new VersionPair
        {
            Version = version,
            FieldsBefore = all
                .Where(earlier => earlier.CommentableType == version.CommentableType
                    && earlier.CommentableId == version.CommentableId && earlier.Sequence < version.Sequence)
                .OrderByDescending(earlier => earlier.Sequence).Select(earlier => earlier.Fields).FirstOrDefault(),
            TextDigestBefore = all
                .Where(earlier => earlier.CommentableType == version.CommentableType
                    && earlier.CommentableId == version.CommentableId && earlier.Sequence < version.Sequence)
                .OrderByDescending(earlier => earlier.Sequence).Select(earlier => earlier.TextDigest).FirstOrDefault(),
        });
    }

    public async Task<List<ShownVersion>> ShowAsync(
        CommentUser user, List<VersionPair> pairs, CancellationToken cancellationToken)
    {
        var readable = user.MayAudit() || pairs is [] ? null : await ReadableAsync(user, pairs, cancellationToken);
        return pairs.ConvertAll(pair =>
        {
            var version = pair.Version;
            bool MayRead(string? text) => text is null || readable?.Contains((ItemKey.Of(version), text)) != false;
            var (before, after) = (MayRead(pair.TextDigestBefore), MayRead(version.TextDigest));
            var fields = ItemField.Parse(version.Fields);
            var changes = FieldChange.Between(ItemField.Parse(pair.FieldsBefore), fields);
            return new ShownVersion(
                version,
                after ? fields.FindAll(field => field.Kind == FieldKind.Text) : [],
                changes.FindAll(change => change.Kind == FieldKind.ForModerators ? user.MayAudit() : before && after))
            {
                IsWithheld = !(before && after),
                IsFirst = pair.FieldsBefore is null,
            };
        });
    }

    // People take things out of a text before they lift its restriction. So a text is shown only to those who could
    // read it when the item last had it.
    private async Task<HashSet<(ItemKey, string)>> ReadableAsync(
        CommentUser user, List<VersionPair> pairs, CancellationToken cancellationToken)
    {
        var types = pairs.Select(pair => pair.Version.CommentableType).Distinct().ToList();
        var ids = pairs.Select(pair => pair.Version.CommentableId).Distinct().ToList();
        var digests = pairs.SelectMany(pair => new[] { pair.TextDigestBefore, pair.Version.TextDigest }).OfType<string>().ToList();
        var mark = ItemVersion.ReaderTag(user);
        var holders = await tables.Of<ItemVersion>()
            .Where(version => EF.Constant(types).Contains(version.CommentableType) && ids.Contains(version.CommentableId)
                && EF.Constant(digests).Contains(version.TextDigest))
            .Select(version => new
            {
                Item = new ItemKey(version.CommentableType, version.CommentableId),
                version.TextDigest,
                version.Sequence,
                IsReader = version.Readers == null || version.Readers.Contains(mark),
            })
            .ToListAsync(cancellationToken);
        return
        [
            .. from holder in holders
               group holder by (holder.Item, holder.TextDigest) into text
               where text.MaxBy(holder => holder.Sequence)!.IsReader
               select text.Key,
        ];
    }
}

/// <summary>A version, with the fields and the text's digest of the one that it is compared with, if any.</summary>
internal sealed class VersionPair
{
    public required ItemVersion Version { get; init; }

    public required string? FieldsBefore { get; init; }

    public required string? TextDigestBefore { get; init; }
}

/// <summary>What one reader is shown of a version: its text, and how it differs from the one before.</summary>
internal sealed record ShownVersion(ItemVersion Version, List<ItemField> Text, List<FieldChange> Changes)
{
    /// <summary>Whether one of the two texts is from a time when the reader had no access.</summary>
    public required bool IsWithheld { get; init; }

    /// <summary>Whether the item had no version before, or had been deleted.</summary>
    public required bool IsFirst { get; init; }
}
