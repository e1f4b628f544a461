using Microsoft.AspNetCore.Http;

namespace Comments.Web;

internal static class FileLimits
{
    /// <summary>Refuses a file that is one too many, or that has grown too large.</summary>
    public static void Require(this AttachmentOptions limits, int place, string name, long size)
    {
        var problem = limits.MaxCount == 0 ? "Files cannot be attached here."
            : place > limits.MaxCount
                ? $"A comment can have up to {"file".Counted(limits.MaxCount)}. Put the rest in a reply."
            : size > limits.MaxBytes ? $"“{Core.Excerpt.Of(name, 80)}” is larger than the limit of {limits.MaxMegabytes} MB."
            : null;
        if (problem is not null)
        {
            throw new CommentRefusedException(StatusCodes.Status413PayloadTooLarge, problem);
        }
    }
}
