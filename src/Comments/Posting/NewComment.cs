using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>What somebody has sent to start a thread or to reply, not yet checked.</summary>
internal sealed record NewComment(string? Typed, string? Key = null)
{
    public IReadOnlyList<IFormFile> Files { get; init; } = [];

    /// <summary>Whether a reply also closes its thread.</summary>
    public bool Closes { get; init; }

    /// <inheritdoc cref="Core.Intent.PageDrawnAt"/>
    public long? PageDrawnAt { get; init; }
}
