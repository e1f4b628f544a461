using System.ComponentModel;

namespace Comments.Api;

// What the API sends. Clients are generated from these, so members are only ever added.

internal sealed record ApiThreads(
    List<ApiThread> Items,
    [property: Description("Send it as `after` for the next page. Null on the last.")] string? Next);

internal sealed record ApiThread(
    [property: Description("The id of its first comment.")] long Id,
    string CommentableType,
    string CommentableId,
    [property: Description("The name of the item that it is about.")] string Label,
    [property: Description("Whether only some people may see that item.")] bool IsRestricted,
    [property: Description("`open` or `closed`.")] string Status,
    [property: Description("The key of the firm that reads it. Null if it is internal.")] string? Share,
    ApiPerson? Assignee,
    DateOnly? Due,
    bool IsOverdue,
    ApiPerson? ClosedBy,
    DateTime? ClosedAt,
    DateTime LastActivityAt,
    [property: Description("Where people read it.")] string Url,
    int CommentCount,
    [property: Description("Oldest first. In a list, and after a change, the first alone.")] List<ApiComment> Comments,
    [property: Description("Read the thread with this as `after` for its further comments.")] string? Next);

internal sealed record ApiComment(
    long Id,
    long ThreadId,
    long? ReplyToId,
    ApiPerson Author,
    [property: Description("Plain text. Empty once it has been erased.")] string Body,
    [property: Description("Counts its texts, from 1. An edit must name it.")] int Version,
    DateTime CreatedAt,
    DateTime? EditedAt,
    DateTime? RedactedAt,
    List<ApiFile> Files,
    [property: Description("Where people read it.")] string Url)
{
    [Description("After a change, a warning for whoever made it, such as a mention that reached nobody.")]
    public string? Notice { get; init; }
}

internal sealed record ApiPerson(string Id, string Name, string? Handle);

internal sealed record ApiFile(
    [property: Description("From 1, in its comment.")] int Id,
    string Name,
    [property: Description("In bytes.")] long Size,
    string Sha256,
    [property: Description("Where a token downloads it.")] string Url);

internal sealed record ApiItems(List<ApiItem> Items, [property: Description("Always null.")] string? Next);

internal sealed record ApiItem(string CommentableType, string CommentableId, string Label, string Url);

internal sealed record ApiEvents(
    [property: Description("Oldest first. None when you have caught up.")] List<ApiEvent> Items,
    [property: Description("Send it as `after`, now or later, for what follows.")] string Next);

internal sealed record ApiEvent(
    string Id,
    [property: Description("The log's name for it, such as `comment_created`. More may come.")] string Type,
    DateTime Timestamp,
    ApiEventData Data);

internal sealed record ApiEventData(
    string TenantId,
    string CommentableType,
    string CommentableId,
    long ThreadId,
    long CommentId,
    [property: Description("Null if the operator did it.")] string? ActorId,
    [property: Description("The key of the firm that reads the thread. Null if it is internal.")] string? Share,
    [property: Description("Where people read the comment.")] string Url,
    [property: Description("Where a token reads it.")] string ApiUrl);

/// <summary>RFC 9457.</summary>
internal sealed record Problem(
    string Type,
    string Title,
    int Status,
    [property: Description("The cause, fit to show to a person.")] string Detail,
    [property: Description("After an edit of an older version, the comment as it is now.")] ApiText? Current)
{
    public const string MediaType = "application/problem+json";
}

internal sealed record ApiText(string Body, int Version);
