using Microsoft.AspNetCore.Http;

namespace Comments;

/// <summary>The module declined to do something, and changed nothing. The message is fit to show to the user.</summary>
public sealed class CommentRefusedException : Exception
{
    internal CommentRefusedException(int statusCode, string message)
        : base(message) => StatusCode = statusCode;

    /// <summary>
    /// The HTTP status that says why: 400 invalid, 403 not allowed, 404 not there or hidden, 409 overtaken,
    /// 413 files too large, 503 too busy.
    /// </summary>
    public int StatusCode { get; }

    /// <summary>The comment as it is now, when an edit was based on an older version.</summary>
    internal (string Body, int Version)? Current { get; init; }

    /// <summary>Whether the idempotency key is spent, so that sending again needs a new one.</summary>
    internal bool KeyIsSpent { get; init; }

    /// <summary>Whether only the antiforgery token was wrong, so that a fresh one is all that is needed.</summary>
    internal bool TokenIsStale { get; init; }

    internal static CommentRefusedException Invalid(string message) => new(StatusCodes.Status400BadRequest, message);

    internal static CommentRefusedException Forbidden(string message) => new(StatusCodes.Status403Forbidden, message);

    internal static CommentRefusedException Conflict(string message) => new(StatusCodes.Status409Conflict, message);

    internal static CommentRefusedException NotFound() =>
        new(StatusCodes.Status404NotFound, "This does not exist, or you do not have access to it.");
}
