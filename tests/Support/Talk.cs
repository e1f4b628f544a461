using System.Globalization;
using AngleSharp.Dom;
using Comments;
using Comments.Core;

namespace Grc.Web.Testing;

/// <summary>The discussion of one record or requirement, driven with plain form posts that must succeed.</summary>
internal sealed class Talk(Team team, string type, long id)
{
    public Team Team => team;

    public string Type => type;

    public long Id => id;

    public string Comments => $"{team.Root}/comments";

    /// <summary>The item's parameters, for an export or a poll.</summary>
    public string Scope => $"commentableType={type}&commentableId={id}";

    public static async Task<Talk> OnNewRecordAsync(GrcApp app)
    {
        var team = await app.NewTeamAsync();
        return new Talk(team, "record", await team.AddRecordAsync());
    }

    /// <summary>A record linked to requirements A, A.1 and B, with the discussions of the last two.</summary>
    public static async Task<(Talk Record, Talk A1, Talk B)> OnLinkedRecordAsync(GrcApp app)
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "B");
        var record = await team.AddRecordAsync(linked: [.. library.Values.Select(requirement => requirement.Id)]);
        return (new(team, "record", record), new(team, "requirement", library["A.1"].Id), new(
            team, "requirement", library["B"].Id));
    }

    public static long IdIn(HttpResponseMessage response) =>
        long.Parse(response.Location().Split("#comment-")[1], CultureInfo.InvariantCulture);

    public static List<long> Ids(IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element =>
            long.Parse(element.Id!.Split('-')[1], CultureInfo.InvariantCulture))];

    public string Url(string query = "", string tab = "comments") =>
        $"{team.Root}/{type}s/{id}?tab={tab}{(query is "" ? "" : "&")}{query}";

    public Task<HttpResponseMessage> TryPostAsync(Person who, string body, params (string, object?)[] more) =>
        who.PostAsync(Comments, [("commentableType", type), ("commentableId", id), ("body", body), .. more]);

    public Task<HttpResponseMessage> TryAsync(
        Person who, long commentId, string verb, params (string, object?)[] fields) =>
        who.PostAsync($"{Comments}/{commentId}/{verb}", fields);

    public async Task<long> PostAsync(Person who, string body = "A question", params (string, object?)[] more) =>
        IdIn(await TryPostAsync(who, body, more));

    public async Task<long> ReplyAsync(Person who, long to, string body = "An answer", params (string, object?)[] more) =>
        IdIn(await TryAsync(who, to, "replies", [("body", body), .. more]));

    public async Task EditAsync(Person who, long commentId, string body, int version = 1) =>
        Assert.Equal(commentId, IdIn(await TryAsync(who, commentId, "edit", ("body", body), ("version", version))));

    /// <summary>Closes, reopens, assigns, follows or mutes.</summary>
    public async Task DoAsync(Person who, long commentId, string verb, params (string, object?)[] fields) =>
        Assert.Equal(commentId, IdIn(await TryAsync(who, commentId, verb, fields)));

    public async Task<List<long>> ThreadsAsync(Person who, string query = "") =>
        Ids(await who.PageAsync(Url(query)), ".cm-thread");

    public async Task<IElement> CardAsync(Person who, long commentId) =>
        (await who.PageAsync(Url("status=all"))).GetElementById($"comment-{commentId}")!;

    /// <summary>Every comment in the tenant.</summary>
    public Task<List<Comment>> StoredAsync() =>
        team.InDbAsync(db => db.Set<Comment>().OrderBy(comment => comment.Id).ToListAsync());

    /// <summary>The tenant's whole log.</summary>
    public Task<List<LogEntry>> LogAsync() =>
        team.InDbAsync(db => db.Set<LogEntry>().OrderBy(entry => entry.Sequence).ToListAsync());

    /// <summary>Inserts threads that share one timestamp straight into the table, without a log.</summary>
    public Task<List<long>> SeedThreadsAsync(int count, int repliesEach = 0) => team.InDbAsync(async db =>
    {
        var (author, now) = (new CommentUser(team.Slug, $"{team.Analyst.MemberId}"), TimeProvider.System.Now());
        var threads = Enumerable.Range(1, count)
            .Select(n => Comment.Start(author, new(type, id), $"Thread {n}", null, now))
            .ToList();
        db.AddRange(threads);
        await db.SaveChangesAsync();
        threads.ForEach(thread => thread.ThreadId = thread.Id);
        db.AddRange(
            threads.SelectMany(thread =>
                Enumerable.Range(1, repliesEach).Select(n => thread.Reply(author, $"Reply {n}", null, now))));
        await db.SaveChangesAsync();
        return threads.Select(thread => thread.Id).Order().ToList();
    });
}
