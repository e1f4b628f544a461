using System.Globalization;
using Comments.Core;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Release;

/// <summary>The names and ids here are those that tests/Release/write-app-data gave.</summary>
public sealed class ReleasedDataTests(GrcApp app) : IClassFixture<GrcApp>
{
    private const string Acme = "/t/acme";
    private const string AllThreads = "comments/export?format=csv&status=all";

    private readonly ReleasedData _released = new("1.0.0", app);

    [SkippableFact]
    public async Task Data_stored_by_the_release_opens_whole_and_can_be_added_to()
    {
        Skip.IfNot(ReleasedData.Exists, "The release never ran on SQL Server, so there is no data from one.");
        app.Settings["Comments:PublicUrl"] = "https://grc.example.test";
        await _released.LoadAsync();

        await StartingKeepsEveryValueAsync();
        var ada = await SignInAsync("ada@acme.test");
        var ana = await SignInAsync("ana@acme.test");
        var noa = await SignInAsync("noa@acme.test");
        await ExportsAgreeAsync(ada, noa, await SignInAsync("bo@birch.test"));
        await RestrictionsHoldAsync(named: ana, keptOut: noa, deactivated: await SignInAsync("dan@acme.test"));
        await OldTextIsRefoldedAsync(ada);
        await InboxIsAsItWasAsync(noa);
        await OldKeyIsRecognisedAsync(noa);
        await ReplyContinuesTheChainAsync(ada);
    }

    private async Task StartingKeepsEveryValueAsync()
    {
        var queries = await _released.TableQueriesAsync();
        var before = await _released.RowsAsync(queries);
        Assert.NotEmpty(before);

        await app.SignedOut().PageAsync("/account/login");

        // The heads move on, by each tenant's starting state.
        var lost = before.Except(await _released.RowsAsync(queries))
            .Where(row => !row.EndsWith("\"comment_log_heads\"", StringComparison.Ordinal))
            .ToList();
        Assert.True(lost.Count == 0, $"These rows were changed or lost:\n{string.Join('\n', lost)}");
    }

    private async Task ExportsAgreeAsync(Person admin, Person analyst, Person adminOfBirch)
    {
        var asOf = ReleasedData.ParseCsv(_released.Read("threads-as-of.csv"))[1][^2];
        await ExportAgreesAsync("threads.csv", admin, $"{Acme}/{AllThreads}");
        await ExportAgreesAsync("threads-as-of.csv", admin, $"{Acme}/{AllThreads}&asOf={asOf}");
        await ExportAgreesAsync("threads-of-analyst.csv", analyst, $"{Acme}/{AllThreads}");
        await ExportAgreesAsync("threads-of-birch.csv", adminOfBirch, $"/t/birch/{AllThreads}");
        await ExportAgreesAsync("log.csv", admin, $"{Acme}/comments/log/export?format=csv");
    }

    // A new column goes after the released ones, and before the head, which is documented as the last and has moved on.
    private async Task ExportAgreesAsync(string file, Person who, string url)
    {
        var then = ReleasedData.ParseCsv(_released.Read(file));
        var now = ReleasedData.ParseCsv(await who.Client.GetStringAsync(url));
        var released = then[0].Length - 1;

        Assert.Equal("Log head", now[0][^1]);
        Assert.Equal(
            then.Select(row => string.Join('|', row[..released])),
            now.Where(row => !row[2].StartsWith("log_", StringComparison.Ordinal))
                .Select(row => string.Join('|', row[..released])),
            StringComparer.Ordinal);
    }

    // The title was stored with a decomposed é, which the release did not find by a composed one.
    private static async Task OldTextIsRefoldedAsync(Person who) =>
        Assert.Contains("VEN-1", await who.Client.GetStringAsync($"{Acme}/records?q=caf%C3%A9"));

    private static async Task RestrictionsHoldAsync(Person named, Person keptOut, Person deactivated)
    {
        foreach (var path in new[] { "records/3", "requirements/4", "requirements/5" })
        {
            await named.PageAsync($"{Acme}/{path}?tab=comments");
            Assert.Equal(HttpStatusCode.NotFound, (await keptOut.GetAsync($"{Acme}/{path}")).StatusCode);
        }

        await named.PageAsync("/t/birch/records/5");
        Assert.Equal(HttpStatusCode.NotFound, (await keptOut.GetAsync("/t/birch/records/5")).StatusCode);
        await keptOut.PageAsync($"{Acme}/records/1");
        Assert.Equal(HttpStatusCode.NotFound, (await deactivated.GetAsync($"{Acme}/records/1")).StatusCode);
    }

    // The release had a line for each notification: four on thread 11, and nine unread on the first.
    private async Task InboxIsAsItWasAsync(Person who)
    {
        var released = _released.Read("inbox.txt").TrimEnd().Split('\n');
        var inbox = await who.PageAsync($"{Acme}/inbox");

        Assert.Equal(
            [released[0].Replace("/21 ", "/11 "), released[4].Replace("/10 ", "/2 ")],
            inbox.QuerySelectorAll(".cm-unread p:first-child > a")
                .Select(link => $"unread {link.GetAttribute("href")} {link.TextContent}"));
        Assert.Equal(["4 new", "9 new"], inbox.Texts(".cm-lines .cm-count"));
        Assert.Empty((await who.PageAsync($"{Acme}/comments?status=all&unread=true")).QuerySelectorAll(".cm-thread"));
    }

    private static async Task OldKeyIsRecognisedAsync(Person author)
    {
        const string Text = "שלום עולם 👩🏽‍💻\r\n\r\n-- second paragraph\r\n\tindented";
        var again = await author.PostAsync($"{Acme}/comments/11/replies", ("body", Text), ("key", "reply-key"));
        Assert.EndsWith("#comment-12", again.Location());
        var other = await author.PostAsync($"{Acme}/comments/11/replies", ("body", "Other"), ("key", "reply-key"));
        Assert.Equal(HttpStatusCode.Conflict, other.StatusCode);
    }

    private async Task ReplyContinuesTheChainAsync(Person who)
    {
        var reply = await who.PostAsync($"{Acme}/comments/10/replies", ("body", "After the upgrade"));
        Assert.EndsWith("#comment-22", reply.Location());

        var entries = int.Parse(ReleasedData.ParseCsv(_released.Read("log.csv"))[^1][0], CultureInfo.InvariantCulture);
        var (exitCode, output, error) =
            await app.RunAsync("verify", "--tenant", "acme", "--head", _released.Read("head.txt").Trim());
        Assert.True(exitCode == 0, error);
        Assert.Equal(
            ["log_starting_state", "log_export", "log_export", "log_export", "log_export", "comment_created"],
            await app.InScopeAsync("acme", services => services.GetRequiredService<GrcDb>().Set<LogEntry>()
                .Where(entry => entry.Sequence > entries).OrderBy(entry => entry.Sequence).Select(entry => entry.Event)
                .ToListAsync()));
        Assert.Contains($"The log is intact: {entries + 6} entries", output);
        Assert.Contains($"The earlier head is entry {entries}.", output);
    }

    private async Task<Person> SignInAsync(string email)
    {
        var person = app.SignedOut();
        var answer = await person.PostAsync("/account/login", ("email", email), ("password", "a long test password"));
        Assert.Equal(HttpStatusCode.Redirect, answer.StatusCode);
        person.ForgetToken();
        return person;
    }
}
