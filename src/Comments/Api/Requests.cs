using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Comments.Api;

// What the API takes: the fields of the pages' forms. Members are only ever added, and never as required.

internal sealed record NewThread(
    [property: Required] string? CommentableType,
    [property: Required] string? CommentableId,
    [property: Required, Description("Plain text, in which @handle is a mention.")] string? Body,
    [property: Description("The key of a firm that is to read the thread.")] string? Share,
    [property: Description("A handle.")] string? Assignee,
    [property: Description("Such as 2027-01-31.")] string? Due,
    [property: Description("The same as the Idempotency-Key header.")] string? Key);

internal sealed record NewReply(
    [property: Required, Description("Plain text, in which @handle is a mention.")] string? Body,
    [property: Description("Also closes the thread.")] bool? Close,
    [property: Description(NewAssignment.AssigneeDescription)] string? Assignee,
    [property: Description(NewAssignment.DueDescription)] string? Due,
    [property: Description("The same as the Idempotency-Key header.")] string? Key);

internal sealed record NewText(
    [property: Required] string? Body,
    [property: Required, Description("The version that you read.")] int? Version);

internal sealed record NewAssignment(
    [property: Description(NewAssignment.AssigneeDescription)] string? Assignee,
    [property: Description(NewAssignment.DueDescription)] string? Due)
{
    public const string AssigneeDescription = "A handle. An empty text clears it, and null leaves it.";
    public const string DueDescription = "Such as 2027-01-31. An empty text clears it, and null leaves it.";
}
