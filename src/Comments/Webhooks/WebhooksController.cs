using System.Globalization;
using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Comments.Webhooks;

[NeedsApiOn]
internal sealed class WebhooksController(
    CommentTables tables, ChangeWebhooks change, SendEvents send, Links links) : ModuleController
{
    /// <summary>The TempData key of a new secret, for the one page that shows it.</summary>
    public const string SecretKey = "Comments.WebhookSecret";

    private const string ListRoute = "comments/webhooks", DetailRoute = ListRoute + "/{id:long}";

    private WebhookForm Posted => new(
        BodyText.Clean($"{PostedForm.Of(HttpContext)["url"]}").Trim(),
        [.. PostedForm.Of(HttpContext)["events"].OfType<string>()]);

    public override void OnActionExecuting(ActionExecutingContext context)
    {
        if (!Me.MayAudit() || !Me.MayWrite())
        {
            throw CommentRefusedException.Forbidden("Only admins can manage webhooks.");
        }
    }

    [HttpGet(ListRoute)]
    public Task<IActionResult> Index() => ListPageAsync(new("", [LogEvent.CommentCreated, LogEvent.CommentClosed]));

    [HttpPost(ListRoute)]
    public async Task<IActionResult> Add([FromServices] WebhookPolling polling)
    {
        try
        {
            (var id, TempData[SecretKey]) = await change.AddAsync(Me, Posted, Aborted);
            polling.Resume();
            return Done(id, null);
        }
        catch (CommentRefusedException refusal) when (refusal.StatusCode == StatusCodes.Status400BadRequest)
        {
            return await ListPageAsync(Posted with { Error = refusal.Message });
        }
    }

    [HttpGet(DetailRoute)]
    public Task<IActionResult> Show(long id) => DetailPageAsync(id, null);

    [HttpPost(DetailRoute)]
    public async Task<IActionResult> Edit([FromRoute] long id)
    {
        try
        {
            await change.EditAsync(Me, id, Posted, Aborted);
            return Done(id, "The webhook is saved.");
        }
        catch (CommentRefusedException refusal) when (refusal.StatusCode == StatusCodes.Status400BadRequest)
        {
            return await DetailPageAsync(id, Posted with { Error = refusal.Message });
        }
    }

    [HttpPost(DetailRoute + "/test")]
    public async Task<IActionResult> Test([FromRoute] long id, [FromServices] Deliver deliver)
    {
        var outcome = await deliver.TestAsync(await RequireAsync(id), Aborted);
        return Done(id, $"The test {(outcome.IsDelivered ? "was delivered" : "failed")}. {outcome.Message}");
    }

    [HttpPost(DetailRoute + "/rotate")]
    public async Task<IActionResult> Rotate([FromRoute] long id)
    {
        TempData[SecretKey] = await change.RotateAsync(Me, id, Aborted);
        return Done(id, $"The old secret signs too for {WebhookSecrets.OverlapHours} hours. To end that now, make another.");
    }

    [HttpPost(DetailRoute + "/resume")]
    public async Task<IActionResult> Resume([FromRoute] long id)
    {
        await change.ResumeAsync(Me, id, Aborted);
        return Done(id, "It is being tried now. Reload to see how that went.");
    }

    /// <summary>From an entry's number, or else from a time in UTC.</summary>
    [HttpPost(DetailRoute + "/replay")]
    public async Task<IActionResult> Replay([FromRoute] long id, [FromForm] long? entry, [FromForm] string? since)
    {
        await RequireAsync(id);
        if (entry is null)
        {
            var time = DateTimeOffset.TryParse(since, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var given)
                ? given.ToStored()
                : throw CommentRefusedException.Invalid("Enter the date and time from which to send events again.");
            entry = await tables.Log.Where(one => one.OccurredAt >= time).MinAsync(one => (long?)one.Sequence, Aborted);
        }

        if (entry is null)
        {
            return Done(id, "Nothing has happened since then, so nothing is sent.");
        }

        await change.ReplayAsync(Me, id, entry.Value, Aborted);
        return Done(id, $"Every event from entry {entry} of the log on will be sent.");
    }

    /// <summary>Skips the event that the page named, if that is still the next.</summary>
    [HttpPost(DetailRoute + "/skip")]
    public async Task<IActionResult> Skip([FromRoute] long id, [FromForm] long entry)
    {
        if (await PendingEntries(await RequireAsync(id)).MinAsync(Aborted) != entry)
        {
            return Done(id, "That event is no longer the next, so nothing was skipped.");
        }

        await change.SkipAsync(Me, id, entry, Aborted);
        return Done(id, $"Entry {entry} of the log is skipped.");
    }

    [HttpPost(DetailRoute + "/remove")]
    public async Task<IActionResult> Remove([FromRoute] long id)
    {
        await change.RemoveAsync(Me, id, Aborted);
        return Done(null, "The webhook is removed.");
    }

    private IQueryable<long?> PendingEntries(Webhook hook) =>
        send.EntriesFor(hook).Where(entry => entry.Sequence > hook.Sequence).Select(entry => (long?)entry.Sequence);

    private async Task<Webhook> RequireAsync(long id) =>
        await tables.Of<Webhook>().AsNoTracking().SingleOrDefaultAsync(hook => hook.Id == id, Aborted)
        ?? throw CommentRefusedException.NotFound();

    private async Task<IActionResult> ListPageAsync(WebhookForm form) => FormPage(
        "Webhooks",
        form,
        new WebhooksPage(await tables.Of<Webhook>().AsNoTracking().OrderBy(hook => hook.Id).ToListAsync(Aborted), form));

    private async Task<IActionResult> DetailPageAsync(long id, WebhookForm? posted)
    {
        var hook = await RequireAsync(id);
        var form = posted ?? new(hook.Url, hook.Events.Split(' '));
        var attempts = await tables.Of<WebhookAttempt>().AsNoTracking().Where(attempt => attempt.WebhookId == id)
            .OrderByDescending(attempt => attempt.Id).ToListAsync(Aborted);
        var waiting = PendingEntries(hook);
        return FormPage(
            "Webhook", form,
            new WebhookPage(hook, form, attempts, await waiting.CountAsync(Aborted), await waiting.MinAsync(Aborted)));
    }

    private ViewResult FormPage(string view, WebhookForm form, object model)
    {
        var page = Page($"Webhooks/Views/{view}", model);
        page.StatusCode = form.Error is null ? null : StatusCodes.Status400BadRequest;
        return page;
    }

    private LocalRedirectResult Done(long? id, string? notice)
    {
        TempData[NoticeKey] = notice;
        return LocalRedirect($"{links.Comments}/webhooks{(id is null ? "" : $"/{id}")}");
    }
}

internal sealed record WebhooksPage(List<Webhook> Webhooks, WebhookForm Form);

internal sealed record WebhookPage(
    Webhook Webhook, WebhookForm Form, List<WebhookAttempt> Attempts, int Waiting, long? NextEntry);
