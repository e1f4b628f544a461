using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Mail;

internal sealed class MailController(
    CommentTables tables, TenantLock tenantLock, WriteQueue queue, TimeProvider clock, Links links) : ModuleController
{
    [HttpPost("inbox/mail")]
    public async Task<IActionResult> ChooseMail(string? level)
    {
        var chosen = Words<MailLevel>.Parse(level)
            ?? throw CommentRefusedException.Invalid("Choose everything, mentions, daily or nothing.");
        await MailPreference.SetAsync(tables, tenantLock, Me.Id, chosen, Aborted);
        if (chosen != MailLevel.Daily)
        {
            // Messages held for a digest would now go out one by one, although the user has just seen them in the inbox.
            var now = clock.Now();
            var held = tables.Of<OutboxMessage>()
                .Where(row => row.Notification.UserId == Me.Id && row.Attempts == 0 && row.DueAt > now);
            await queue.RunAsync(tables.Db, () => held.ExecuteDeleteAsync(Aborted), Aborted);
        }

        TempData[NoticeKey] = "Your mail setting is saved.";
        return LocalRedirect(links.Inbox);
    }
}
