using Microsoft.AspNetCore.Http;

namespace Comments.Web;

internal static class FileLimits
{
    /// <summary>Refuses a file that is one too many, or that has grown too large.</summary>
    public static void Require(this AttachmentOptions limits, int place, string name, long size)
    {
        var problem = limits.MaxCount switch
        {
            0 => "Files cannot be attached here.",
            var max when place > max => $"A comment can have up to {"file".Counted(max)}. Put the rest in a reply.",
            _ when size > limits.MaxBytes => $"“{Core.Excerpt.Of(name, 80)}” is larger than the limit of {limits.MaxMegabytes} MB.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new CommentRefusedException(StatusCodes.Status413PayloadTooLarge, problem);
        }
    }
}
