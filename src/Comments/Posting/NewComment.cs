using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>What somebody has sent to start a thread or to reply, not yet checked.</summary>
internal sealed record NewComment(string? Typed, string? Key = null)
{
    public IReadOnlyList<IFormFile> Files { get; init; } = [];

    /// <summary>The key of the firm that is to read a new thread.</summary>
    public string? Share { get; init; }

    public Assignment Assignment { get; init; } = Assignment.None;

    /// <summary>Whether a reply also closes its thread.</summary>
    public bool Closes { get; init; }

    /// <summary>For a reply that closes, what its writer had seen.</summary>
    public Drawn Drawn { get; init; }

    public static NewComment Of(CommentDraft draft) => new(draft.Body)
    {
        Files = draft.Files,
        Share = draft.Share,
        Assignment = new(draft.Assignee, draft.Due?.ToIso()),
    };
}
