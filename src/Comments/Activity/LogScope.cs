using Comments.Core;
using Comments.History;

namespace Comments.Activity;

/// <summary>The entries that one list may show to one reader, and the versions and links that it may mention.</summary>
internal sealed record LogScope(
    CommentUser User, ItemKey? Item, IQueryable<LogEntry> Entries, IQueryable<ItemVersion> Versions, IQueryable<LinkEnd> Links)
{
    public static LogScope OfTenant(CommentTables tables, CommentAccess access, CommentUser moderator) => new(
        moderator,
        null,
        access.WholeLog(moderator),
        access.WhereVisible(tables.Of<ItemVersion>(), moderator),
        access.WhereVisible(RelatedEnds(tables.Of<ItemLink>()), moderator));

    /// <summary>
    /// What was said or done about an item that the user sees: also by an entry about something else, such as an import
    /// that changed it. A link shows only to somebody who sees both of its ends.
    /// </summary>
    public static LogScope OfItem(
        CommentTables tables, Commentables models, CommentAccess access, CommentUser user, ItemKey item, bool withRelated)
    {
        var (type, id, audits) = (item.Type, item.Id, user.MayAudit());
        var about = access.Within(tables.Log, user, item, withRelated).Where(entry =>
            entry.Audience == null || entry.Audience == Audience.Readers
                || (audits && entry.Audience == Audience.Moderators));
        var versions = access.Within(tables.Of<ItemVersion>(), user, item, withRelated)
            .Where(version => audits || !version.IsForModerators);
        var links = tables.Of<ItemLink>().Where(link => audits || !link.IsForModerators);
        var related =
            access.WhereVisible(RelatedEnds(links.Where(link => link.OwnerType == type && link.OwnerId == id)), user);
        var owners = access.WhereVisible(
            links.Where(link => link.RelatedType == type && link.RelatedId == id).Select(link => new LinkEnd
            {
                CommentableType = link.OwnerType,
                CommentableId = link.OwnerId,
                Sequence = link.Sequence,
            }),
            user);
        var sequences = about.Select(entry => entry.Sequence)
            .Concat(versions.Select(version => version.Sequence))
            .Concat(related.Select(end => end.Sequence))
            .Concat(owners.Select(end => end.Sequence));
        var entries = models.All.Any(model => model.IsVersioned)
            ? tables.Log.Where(entry => sequences.Contains(entry.Sequence))
            : about;
        return new(user, item, entries, versions, related);
    }

    private static IQueryable<LinkEnd> RelatedEnds(IQueryable<ItemLink> links) => links.Select(link => new LinkEnd
    {
        CommentableType = link.RelatedType,
        CommentableId = link.RelatedId,
        Sequence = link.Sequence,
        Place = link.Place,
        IsLinked = link.IsLinked,
    });
}

/// <summary>One end of a link, in the shape that the access rule applies to.</summary>
internal sealed class LinkEnd : IAboutItem
{
    public string TenantId => "";

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public required long Sequence { get; init; }

    public int Place { get; init; }

    public bool IsLinked { get; init; }
}
