using System.Globalization;
using System.Text.Json;
using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class UpdatesController(CommentTables tables, CommentAccess access, ThreadFinder finder, LiveCursor cursor)
    : ListController
{
    public const string Path = "comments/updates";

    /// <summary>It also answers for the inbox, so that a tab asks once.</summary>
    [HttpGet(Path)]
    [OpenToAnonymous]
    public async Task<IActionResult> Count([FromServices] PollReceipts receipts, [FromServices] UserInbox inbox)
    {
        var (since, last) = (Request.Query["since"].FirstOrDefault(), Request.Query["receipt"].FirstOrDefault());
        var question = $"{Me} {QueryString.Create(PageAddress.Of(HttpContext).ParametersExcept("receipt"))}";
        var (answer, receipt) = await receipts.AnswerAsync(tables, last, question, async () => JsonSerializer.Serialize(
            new { news = await NewsAsync(since), inbox = Me.HasInbox() ? await inbox.StateAsync(Me, Aborted) : null },
            JsonSerializerOptions.Web));
        return Content($$"""{"receipt":"{{receipt}}",{{answer[1..]}}""", "application/json; charset=utf-8");
    }

    /// <summary>Counts what other people have done to a list since it was drawn, and names the first.</summary>
    private async Task<News> NewsAsync(string? since)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Item, Aborted);
        var sequence = cursor.Open(since);
        // A post can be logged several times, but is one update.
        var news = tables.Log.Where(entry => entry.Sequence > sequence && entry.CommentId != 0 && entry.ActorId != Me.Id
            && !LogEvent.OfANewComment.Contains(entry.Event)
            && (entry.Event != LogEvent.CommentAssigned || !tables.Log.Any(post =>
                post.ThreadId == entry.ThreadId && post.Event == LogEvent.CommentCreated
                    && post.OccurredAt == entry.OccurredAt)));
        var visible = await news.AnyAsync(Aborted) ? await WithinListAsync(await WithoutRedrawnAsync(news), query) : null;
        if (visible is null || await visible.CountAsync(Aborted) is not (> 0 and var count))
        {
            return new(0);
        }

        var first = await visible.OrderBy(entry => entry.Sequence)
            .Select(entry => new { Id = entry.CommentId, entry.ThreadId })
            .FirstAsync(Aborted);
        return new(count, first.Id, first.ThreadId);
    }

    /// <summary>Leaves out what the page has already, in threads that it has redrawn by themselves.</summary>
    private async Task<IQueryable<LogEntry>> WithoutRedrawnAsync(IQueryable<LogEntry> news)
    {
        Dictionary<long, long> drawnAt = [];
        foreach (var thread in Request.Query["redrawn"].Take(MostSelected))
        {
            if (thread?.Split('.', 2) is [var number, var since] && long.TryParse(number, CultureInfo.InvariantCulture, out var id))
            {
                drawnAt[id] = cursor.Open(since);
            }
        }

        if (drawnAt.Count == 0)
        {
            return news;
        }

        var ids = drawnAt.Keys.ToList();
        var entries = await news.Where(entry => EF.Parameter(ids).Contains(entry.ThreadId))
            .Select(entry => new { entry.ThreadId, entry.Sequence }).ToListAsync(Aborted);
        var drawn = entries.Where(entry => entry.Sequence <= drawnAt[entry.ThreadId]).Select(entry => entry.Sequence).ToList();
        return news.Where(entry => !EF.Parameter(drawn).Contains(entry.Sequence));
    }

    /// <summary>Keeps to the threads that pass the list's filters now, and those on its page, which may have just left it.</summary>
    private async Task<IQueryable<LogEntry>> WithinListAsync(IQueryable<LogEntry> news, ThreadQuery query)
    {
        var listed = (await finder.FindForPageAsync(Me, query, Aborted)).Listed;
        var shown = Request.Query["shown"].ToString().Split('.').Take(MostSelected)
            .Select(id => long.TryParse(id, CultureInfo.InvariantCulture, out var number) ? number : (long?)null)
            .OfType<long>().ToList();

        // A list without pages can have more threads than it could name, and any that has been closed or reopened was in it.
        var isWhole = query is { Size: null, IsFiltered: false };
        return access.Within(news, Me, query.Item, query.Related).Where(entry =>
            EF.Parameter(shown).Contains(entry.ThreadId) || (isWhole && entry.PreviousStatus != null)
            || listed.Any(thread => thread.Id == entry.ThreadId));
    }

    private sealed record News(int Count, long? Id = null, long? ThreadId = null);
}
