using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Mail;

internal sealed class MailController(CommentTables tables, TenantLock tenantLock, Links links) : ModuleController
{
    [HttpPost("inbox/mail")]
    public async Task<IActionResult> ChooseMail(string? level)
    {
        var chosen = Words<MailLevel>.Parse(level)
            ?? throw CommentRefusedException.Invalid("Choose everything, mentions, daily or nothing.");
        await MailPreference.SetAsync(tables, tenantLock, Me.Id, chosen, Aborted);
        TempData[NoticeKey] = "Your mail setting is saved.";
        return LocalRedirect(links.Inbox);
    }
}
