using System.Globalization;
using System.Text.Json.Nodes;
using Grc.Web.Tests.Accounts;
using StandardWebhooks;

namespace Grc.Web.Tests.Release;

public sealed class ReleasedDataTests110 : ReleasedDataTests
{
    private const string Api = $"{Acme}/api/v1";

    public ReleasedDataTests110() : base("1.1.0")
    {
        App.Settings["Comments:Api:AllowedNetworks"] = "127.0.0.1";
        if (ReleasedData.Exists)
        {
            // Tokens, invitations and replaced secrets expire, so the app runs on the day that they were made.
            var writtenAt = DateTimeOffset.Parse(Released.Read("written-at.txt"), CultureInfo.InvariantCulture);
            App.Clock.Advance(writtenAt - App.Clock.GetUtcNow());
        }
    }

    protected override long NextCommentId => 30;

    protected override string[] NewEvents => ["log_export", "log_export", "log_export", "log_export", "comment_created"];

    private protected override async Task ReadStateIsAsItWasAsync(Person noa)
    {
        var inbox = await noa.PageAsync($"{Acme}/inbox");
        var unread = await noa.PageAsync($"{Acme}/records/1?tab=comments&status=all&related=true&unread=true");

        Assert.Equal(
            Released.Read("inbox.txt").TrimEnd().Split('\n'),
            from line in inbox.QuerySelectorAll(".cm-lines > li")
            let link = line.QuerySelector("a")
            select $"{(line.ClassList.Contains("cm-unread") ? "unread" : "read")} {link.GetAttribute("href")} {link.TextContent}");
        Assert.Equal(
            Released.Read("unread.txt").TrimEnd().Split('\n'), unread.QuerySelectorAll(".cm-new").Select(card => card.Id));
    }

    private protected override async Task OwnFeaturesWorkAsync(Person admin)
    {
        await GuestsSeeWhatTheySawAsync(await SignInAsync("gil@north.test"), ended: await SignInAsync("sue@south.test"));
        await RedactionHoldsAsync(admin);
        await TokensWorkAsync();
        await WebhookGoesOnWithItsSecretsAsync(admin);

        var invited = App.SignedOut();
        await invited.AcceptAsync(Secret("invitation"));
        await invited.PageAsync($"{Acme}/records/1");
        Assert.Equal("Pacific/Auckland", (await admin.PageAsync($"{Acme}/settings")).Text("#timeZone [selected]"));
        Assert.Contains("intact", (await admin.PageAsync($"{Acme}/comments/log/verify?head=")).Text("main"));
    }

    private async Task GuestsSeeWhatTheySawAsync(Person guest, Person ended)
    {
        await ExportAgreesAsync("threads-of-guest.csv", guest, $"{Acme}/{AllThreads}");
        var page = await guest.PageAsync($"{Acme}/records/1?tab=comments&status=all&related=true");

        Assert.Equal([22, 23, 29], Talk.Ids(page, ".cm-card"));
        Assert.Equal(
            Enumerable.Range(0, 1024 * 1024 + 1000).Select(index => (byte)(index % 251)).ToArray(),
            await guest.Client.GetByteArrayAsync($"{Acme}/comments/23/files/1"));
        Assert.Equal("שלום\r\n", await guest.Client.GetStringAsync($"{Acme}/comments/23/files/2"));
        Assert.Equal(HttpStatusCode.NotFound, (await guest.GetAsync($"{Acme}/comments/24")).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await ended.GetAsync($"{Acme}/records/1")).StatusCode);
    }

    private static async Task RedactionHoldsAsync(Person admin)
    {
        var page = await admin.PageAsync($"{Acme}/records/2?tab=comments");

        Assert.Contains("It held a password", page.Text("#comment-28"));
        Assert.Equal(HttpStatusCode.NotFound, (await admin.GetAsync($"{Acme}/comments/28/files/1")).StatusCode);
    }

    private async Task TokensWorkAsync()
    {
        var request = await Script("readOnlyToken").GetAsync($"{Api}/threads/22").JsonAsync();
        Assert.Equal("north-audit ana 2040-02-29", $"{request["share"]} {request["assignee"]!["handle"]} {request["due"]}");
        Assert.Equal(["22"], (await Script("guestToken").GetAsync($"{Api}/threads?status=all").JsonAsync()).Each("id"));

        await Script("token").SendAsync($"{Api}/comments/27/replies", new { body = "Scanned again" }).JsonAsync(201);
        await Script("readOnlyToken").SendAsync($"{Api}/comments/27/replies", new { body = "Refused" }).JsonAsync(403);
        await Script("revokedToken").GetAsync($"{Api}/threads").JsonAsync(401);
    }

    // It was paused with comment 29 undelivered, and its secret had just been replaced.
    private async Task WebhookGoesOnWithItsSecretsAsync(Person admin)
    {
        await using var receiver = new LoopbackReceiver();
        (await admin.PostAsync($"{Acme}/comments/webhooks/1", ("url", receiver.Url), ("events", "comment_created"))).Location();
        await admin.PostAsync($"{Acme}/comments/webhooks/1/resume");

        foreach (var comment in new[] { 29, 30, 31 })
        {
            var delivery = await receiver.NextAsync();
            Assert.Equal($"comment_created {comment}", delivery.Summary);
            // The library's own check would refuse the time, which is that of the release.
            var sentAt = DateTimeOffset.FromUnixTimeSeconds(
                long.Parse(delivery.Headers["webhook-timestamp"]!, CultureInfo.InvariantCulture));
            string SignatureBy(string name) =>
                new StandardWebhook(Secret(name)).Sign(delivery.Headers["webhook-id"]!, sentAt, delivery.Body);
            Assert.Equal(
                $"{SignatureBy("webhookSecret")} {SignatureBy("previousWebhookSecret")}", $"{delivery.Headers["webhook-signature"]}");
        }
    }

    private string Secret(string name) => $"{JsonNode.Parse(Released.Read("secrets.json"))![name]}";

    private Person Script(string token)
    {
        var script = App.SignedOut();
        script.Client.DefaultRequestHeaders.Authorization = new("Bearer", Secret(token));
        return script;
    }
}
