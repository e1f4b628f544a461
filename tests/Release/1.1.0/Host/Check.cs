using System.Net;
using System.Net.Http.Json;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using static Shop.Users;

namespace Shop;

/// <summary>
/// Reads what <see cref="Seed"/> wrote, then writes more, so it passes once on a database. It looks at pages for their
/// text only, and counts no log entries, because the markup may change and the log may gain kinds of entry.
/// </summary>
public class Check(WebApplication app)
{
    private static readonly string TicketPage = $"tickets/{Ticket.Leak}";

    private readonly HttpClient _client = new(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false });

    public async Task RunAsync()
    {
        await ReadByCodeAsync();
        await app.StartAsync();
        _client.BaseAddress = new Uri($"{app.Urls.Single()}/shops/north/");
        await HandleWaitingEventsAsync();
        await ReadPagesAsync();
        await UseApiAsync();
        await WriteByCodeAsync();
        await app.StopAsync();
    }

    private static void Equal<T>(T expected, T actual, [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        if (!Equals(expected, actual))
        {
            throw new InvalidDataException($"{what}: expected {expected}, but got {actual}.");
        }
    }

    private static string Ids(IEnumerable<DiscussionThread> threads) => string.Join(' ', threads.Select(thread => thread.Id));

    private async Task ReadByCodeAsync()
    {
        await app.ActAsync(Ann, async (talk, _, _) =>
        {
            Equal("1 3 5 6", Ids(await talk.GetThreadsAsync(Ann, "ticket", Ticket.Leak)));
            Equal("3 5", Ids(await talk.GetThreadsAsync(Ann, "ticket", Ticket.Leak, after: 1, count: 2)));
            var thread = await talk.GetThreadAsync(Ann, 2);
            Equal("Send the glaze test|Here it is", string.Join('|', thread.Comments.Select(comment => comment.Body)));
            Equal(4, (await talk.SummarizeAsync("ticket", new[] { Ticket.Leak }))[Ticket.Leak].TotalThreads);
            Equal("glaze", (await talk.SummarizeAsync("article", new[] { "glaze", "recall" })).Keys.Single());
        });
        await app.ActAsync(Gil, async (talk, _, _) => Equal("1", Ids(await talk.GetThreadsAsync(Gil, "ticket", Ticket.Leak))));
        await VerifyAsync();
    }

    private async Task HandleWaitingEventsAsync()
    {
        var events = app.Services.GetRequiredService<HandledEvents>();
        var first = await events.NextAsync("comment_created");
        Equal(("north", "ticket", (object?)Ticket.Leak), (first.TenantId, first.Type, first.ItemId));
        Equal("Send the glaze test", first.Body);
        Equal(true, (await events.NextAsync("comment_redacted")).Sequence > first.Sequence);
    }

    private async Task ReadPagesAsync()
    {
        await PageAsync("ann", $"{TicketPage}?related=true",
            ["The shop's layout", "glaze.txt", "Internal doubts", "It held a password", "KB-glaze", "/articles/glaze/preview"],
            "swordfish", "Unpublished");
        await PageAsync("gil", $"{TicketPage}?related=true", ["Here it is", "Shared about the kiln"], "Internal doubts");
        await PageAsync("mia-as-clay", TicketPage, ["Here it is"], "Internal doubts");
        await PageAsync(null, $"{TicketPage}?related=true", ["Here it is"], "Shared about the kiln");
        await PageAsync("mia", $"{TicketPage}?tab=activity", ["renamed", "It was vague"]);
        await PageAsync("ann", "comments/6/changes", ["teapot"]);
        await PageAsync("ann", "comments?q=firing", ["Shared about the kiln"], "Internal doubts");
        await PageAsync("ann", "comments?assignee=me&sort=due", ["Send the glaze test"], "Internal doubts");
        await PageAsync("mia", "comments/export?format=csv&status=all&private=false",
            ["Unpublished words", "An old answer", "2019-05-06T07:08:09"], "Private words");
        await PageAsync("mia", "comments/export?format=csv&status=all&private=true", ["Private words"]);
        await PageAsync("mia", "comments/log/export?format=csv", ["ticket_renamed", "comment_imported", "log_export"]);
        Equal(Seed.Evidence, await (await SendAsync("gil", "comments/2/files/1")).Content.ReadAsStringAsync());
    }

    private async Task UseApiAsync()
    {
        var thread = await ApiAsync("threads/1");
        Equal("clay ann 2040-01-31", $"{thread["share"]} {thread["assignee"]!["handle"]} {thread["due"]}");
        Equal("glaze", $"{(await ApiAsync("items?reference=KB-glaze"))["items"]![0]!["commentableId"]}");
        var posted = await ApiAsync("threads", new { commentableType = "article", commentableId = "glaze", body = "By script" });
        Equal(12L, (long)posted["id"]!);
    }

    private async Task WriteByCodeAsync()
    {
        await app.ActAsync(Ann, async (talk, _, _) =>
        {
            await talk.AssignAsync(Ann, 1, "gil", new DateOnly(2041, 2, 3));
            await talk.ReplyDraftAsync(Ann, 2, new CommentDraft("A second test") { Files = [Seed.File("again.txt", "Fine")] });
        });
        var thread = await ApiAsync("threads/1");
        Equal("gil 2041-02-03 3", $"{thread["assignee"]!["handle"]} {thread["due"]} {thread["commentCount"]}");

        await app.ActAsync(Mia, async (talk, log, db) =>
        {
            Equal(10L, (await talk.ImportAsync(Mia, "product", 1, Seed.OldComments))["old-2"]);
            await talk.RedactAsync(11, "It was rude");
            db.Products.Remove(await db.Products.SingleAsync(product => product.Id == 2));
            await log.AppendAsync(
                new("product_deleted", "deleted Mug") { Type = "product", AlsoChanged = new[] { 2L }, IsForModerators = true });
        });
        await Seed.RenameTicketAsync(app, "The teapot drips");

        await RefusedAsync(Rex, talk => talk.PostAsync(Rex, "ticket", Ticket.Leak, "Read only"), 403);
        await RefusedAsync(Gil, talk => talk.ReplyAsync(Gil, 3, "Not shared"), 404);
        await RefusedAsync(Ann, talk => talk.PostDraftAsync(Ann, "product", 1, new("Access has ended") { Share = "tin" }), 400);
        await VerifyAsync();
    }

    private Task VerifyAsync() => app.ActAsync(Mia, async (talk, _, db) =>
        Equal(null, (await talk.VerifyLogAsync(earlierHead: (await db.Receipts.SingleAsync()).Id)).Problem));

    private Task RefusedAsync(CommentUser user, Func<Discussions, Task> change, int status) => app.ActAsync(user, async (talk, _, _) =>
    {
        try
        {
            await change(talk);
            throw new InvalidDataException($"A change by {user.Id} should have been refused with {status}.");
        }
        catch (CommentRefusedException refusal)
        {
            Equal(status, refusal.StatusCode, refusal.Message);
        }
    });

    private async Task<HttpResponseMessage> SendAsync(string? person, string url, string? token = null, object? fields = null)
    {
        var request = new HttpRequestMessage(fields is null ? HttpMethod.Get : HttpMethod.Post, url);
        request.Content = fields is null ? null : JsonContent.Create(fields);
        foreach (var (name, value) in new[] { ("X-Person", person), ("X-Token", token) }.Where(header => header.Item2 is not null))
        {
            request.Headers.Add(name, value);
        }

        var answer = await _client.SendAsync(request);
        Equal(fields is null ? HttpStatusCode.OK : HttpStatusCode.Created, answer.StatusCode, url);
        return answer;
    }

    private async Task<JsonNode> ApiAsync(string path, object? fields = null) =>
        JsonNode.Parse(await (await SendAsync("ann", $"api/v1/{path}", "Scanner", fields)).Content.ReadAsStringAsync())!;

    private async Task PageAsync(string? person, string url, string[] with, params string[] without)
    {
        var page = WebUtility.HtmlDecode(await (await SendAsync(person, url)).Content.ReadAsStringAsync());
        foreach (var phrase in with.Concat(without))
        {
            Equal(with.Contains(phrase), page.Contains(phrase), $"\"{phrase}\" in {url} for {person}");
        }
    }
}
