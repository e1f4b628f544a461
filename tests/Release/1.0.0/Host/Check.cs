using System.Net;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static Shop.Users;

namespace Shop;

/// <summary>
/// Reads what <see cref="Seed"/> wrote, then writes more, so it passes once on a database. It looks at pages for
/// their text and their routes only, because the markup is free to change.
/// </summary>
public class Check(WebApplication app, Mailbox mailbox)
{
    private const string SeededHead = "f39d30aaa244a80b170757a781868879af865061f186f90ca0c47b3c9ac865b0";
    private const string North = "/shops/north";
    private const string Teapot = $"{North}/products/1";

    private readonly HttpClient _browser = new(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false });

    public static void Equal<T>(T expected, T actual, [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual))
        {
            throw new InvalidDataException($"{what} is {actual}, and should be {expected}.");
        }
    }

    public async Task RunAsync()
    {
        await ReadByCodeAsync();
        await app.StartAsync();
        _browser.BaseAddress = new Uri(app.Urls.Single());
        await ReadPagesAsync();
        await WriteByFormAsync();
        await WriteByCodeAsync();
        await app.StopAsync();
    }

    private async Task ReadByCodeAsync()
    {
        await Visitor.ActAsync(app, Ann, async (talk, _) =>
        {
            var summaries = await talk.SummarizeAsync("product", [1, 2, 3, 4]);
            Equal(1L, summaries.Keys.Single());
            Equal(new CommentSummary(1, 2, Seed.Minute(7)), summaries[1]);
            Equal(0, (await talk.SummarizeAsync("product", [])).Count);
            var (open, total, latest) = (await talk.SummarizeAsync("part", new List<long> { 1 }, default))[1];
            Equal((1, 1, Seed.Minute(9)), (open, total, latest));

            Equal(new CommentParent(1, "Teapot", Teapot), await talk.FindParentAsync(3));
            var (id, label, url) = (await talk.FindParentAsync(6, CancellationToken.None))!;
            Equal((1L, "Lid", $"{North}/parts/1"), (id, label, url));
            Equal(null, await talk.FindParentAsync(5));
            Equal(null, await talk.FindParentAsync(7));
        });
        await Visitor.ActAsync(app, Mia, async (talk, db) =>
        {
            IReadOnlyDictionary<long, CommentSummary> summaries =
                await talk.SummarizeAsync("product", db.Products.Select(product => product.Id));
            Equal(3, summaries.Values.Sum(summary => summary.TotalThreads));
            Equal((1, Seed.Minute(8)), (summaries[2].OpenThreads, summaries[2].LastActivityAt));

            LogVerification log = await talk.VerifyLogAsync();
            Equal((true, null, null), (log.IsIntact, log.Problem, log.FailedEntry));
            Equal((14L, SeededHead), (log.Entries, log.Head));
            Equal(false, (await talk.VerifyLogAsync(new string('f', 64))).IsIntact);
        });
        await Visitor.ActAsync(app, Sam, async (talk, _) =>
        {
            Equal(3L, (await talk.SummarizeAsync("product", new[] { 1L, 3L })).Keys.Single());
            var log = await talk.VerifyLogAsync(null, default);
            Equal((true, 2L), (log.IsIntact, log.Entries));
        });
    }

    private async Task ReadPagesAsync()
    {
        await PageAsync(Ann, Teapot, ["Does it drip much?", "Only when full 🫖", "שלום", "Cy Carter", $"{North}/inbox"],
            without: ["Is there a blue one?", "The lid rattles"]);
        await PageAsync(Ann, $"{Teapot}?status=closed", ["Is there a blue one?"], without: ["Does it drip"]);
        await PageAsync(Ann, $"{Teapot}?related=true", ["The lid rattles", "PART-1", $"{North}/parts/1/preview"]);
        await PageAsync(Ann, $"{Teapot}?tab=activity", ["comment_edited", "comment_reopened", "Mia Manager"]);
        await PageAsync(Ann, $"{North}/comments", ["The shop's layout", "The lid rattles"], without: ["Secret", "Southern"]);
        await PageAsync(Ann, $"{North}/comments?q=RATTLES", ["The lid"], without: ["Does it drip"]);
        await PageAsync(Ben, $"{North}/comments?mentioned=true", ["Does it drip"], without: ["The lid rattles"]);
        await PageAsync(Ann, $"{North}/comments/1/history", ["Does it", "much"]);
        await PageAsync(Ben, $"{North}/inbox", ["Ann Archer", "Mia Manager", "Teapot", $"{North}/comments/3"]);
        await PageAsync(Mia, $"{North}/comments/log", ["Secret margin"], without: ["Southern"]);
        await PageAsync(Mia, $"{North}/comments/export?format=csv&status=all&asOf=2024-03-04T09:02:30",
            ["Does it drip? @ben", "'=1+1\n\nשלום", "2024-03-04T09:01:00.123456Z"], without: ["much", "blue"]);
        await PageAsync(Mia, $"{North}/comments/log/export?format=csv", [SeededHead]);
        await PageAsync(Sam, "/shops/south/comments", ["Southern whistle"], without: ["Does it drip"]);
        Equal(HttpStatusCode.NotFound, (await SendAsync(Ann, $"{North}/comments/5")).StatusCode);
        var permalink = (await SendAsync(Ann, $"{North}/comments/4")).Headers.Location!.OriginalString;
        Equal(true, permalink.StartsWith($"{Teapot}?") && permalink.EndsWith("#comment-4"), permalink);
    }

    private async Task WriteByFormAsync()
    {
        var page = await PageAsync(Ann, Teapot, ["__RequestVerificationToken"]);
        var field = Regex.Match(page, "<input[^>]*name=\"__RequestVerificationToken\"[^>]*>").Value;
        var answer = await SendAsync(Ann, $"{North}/comments", new()
        {
            ["commentableType"] = "product",
            ["commentableId"] = "4",
            ["body"] = "Posted by form for @ben",
            ["__RequestVerificationToken"] = Regex.Match(field, "value=\"([^\"]*)\"").Groups[1].Value,
        });
        Equal(HttpStatusCode.Redirect, answer.StatusCode);
        Equal("comment-8", answer.Headers.Location!.OriginalString.Split('#')[1]);
        await PageAsync(Ben, $"{North}/products/4", ["Posted by form"]);
        Expect("The mail", await mailbox.ReceiveAsync(),
            ["ben@example.test", "Posted by form", $"https://shop.example.test{North}/comments/8"]);

        var sender = app.Services.GetRequiredService<MailSender>();
        Equal(true, sender.IsOn);
        var arrival = mailbox.ReceiveAsync();
        await sender.SendAsync("ann@example.test", "Your order", "It has left.", CancellationToken.None);
        Expect("The mail", await arrival, ["ann@example.test", "Your order", "It has left."]);
    }

    private async Task WriteByCodeAsync()
    {
        await Visitor.ActAsync(app, Ann, async (talk, _) =>
        {
            long thread = await talk.PostAsync(Ann, "part", 1, "Posted by code");
            long reply = await talk.ReplyAsync(Ann, thread, "Answered by code");
            await talk.EditAsync(Ann, reply, "Edited by code", 1);
            await talk.CloseAsync(Ann, thread);
            await talk.ReopenAsync(Ann, thread);
        });
        await Visitor.ActAsync(app, Ben, (talk, _) => talk.EditAsync(Ben, 2, "Only when very full", 1));
        await PageAsync(Ann, $"{Teapot}?related=true", ["Posted by code", "Edited by code", "Only when very full"]);

        Equal(400, await RefusalAsync(talk => talk.PostAsync(Ann, "product", 1, " ")));
        Equal(403, await RefusalAsync(talk => talk.EditAsync(Ann, 2, "Not hers", 2)));
        Equal(404, await RefusalAsync(talk => talk.PostAsync(Ann, "product", 2, "Hidden from her")));
        Equal(409, await RefusalAsync(talk => talk.EditAsync(Ann, 1, "From an old version", 1)));
        Equal(409, await RefusalAsync(talk => talk.ReplyAsync(Ann, 4, "On a closed thread")));

        await Visitor.ActAsync(app, Mia, async (talk, _) =>
        {
            var log = await talk.VerifyLogAsync(earlierHead: SeededHead);
            Equal((true, 23L, 14L), (log.IsIntact, log.Entries, log.EarlierHeadEntry));
        });
    }

    private async Task<int?> RefusalAsync(Func<Discussions, Task> change)
    {
        try
        {
            await Visitor.ActAsync(app, Ann, (talk, _) => change(talk));
            return null;
        }
        catch (CommentRefusedException refusal)
        {
            return refusal.StatusCode;
        }
    }

    private Task<HttpResponseMessage> SendAsync(CommentUser user, string url, Dictionary<string, string>? form = null) =>
        _browser.SendAsync(new HttpRequestMessage(form is null ? HttpMethod.Get : HttpMethod.Post, url)
        {
            Headers = { { "X-Person", user.Id } },
            Content = form is null ? null : new FormUrlEncodedContent(form),
        });

    private async Task<string> PageAsync(CommentUser user, string url, string[] with, string[]? without = null)
    {
        var answer = await SendAsync(user, url);
        Equal(HttpStatusCode.OK, answer.StatusCode, url);
        var page = WebUtility.HtmlDecode(await answer.Content.ReadAsStringAsync());
        Expect(url, page, with, without);
        return page;
    }

    private static void Expect(string what, string text, string[] with, string[]? without = null)
    {
        foreach (var phrase in with.Concat(without ?? []))
        {
            Equal(with.Contains(phrase), text.Contains(phrase), $"\"{phrase}\" in {what}");
        }
    }
}
