using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Editing;

/// <summary>The server's part in drafts.js, which keeps what is typed in a form that has the <c>_Draft</c> partial.</summary>
internal static class Drafts
{
    /// <summary>The TempData key that tells the next page which draft has been saved.</summary>
    public const string Saved = "SavedDraft";

    /// <summary>A form is shown and posted at one address, so that names its draft.</summary>
    public static string DraftName(this HttpRequest request, long memberId) =>
        FormattableString.Invariant($"{memberId}:{request.Path}");

    public static void ClearDraft(this Controller controller, long memberId) =>
        controller.TempData[Saved] = controller.Request.DraftName(memberId);
}
