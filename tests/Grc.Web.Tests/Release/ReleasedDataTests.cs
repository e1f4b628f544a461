using System.Globalization;
using Comments.Core;
using Grc.Web.Data;
using Grc.Web.Tests.Accounts;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Release;

/// <summary>What every release's data must do. The names and ids are those that tests/Release/write-app-data gave.</summary>
public abstract class ReleasedDataTests : IAsyncLifetime
{
    protected const string Acme = "/t/acme";
    protected const string AllThreads = "comments/export?format=csv&status=all&private=true";

    protected ReleasedDataTests(string version) => Released = new(version, App);

    protected GrcApp App { get; } = new() { Settings = { ["Comments:PublicUrl"] = "https://grc.example.test" } };

    private protected ReleasedData Released { get; }

    /// <summary>The id that the next comment gets.</summary>
    protected abstract long NextCommentId { get; }

    /// <summary>The entries that the log must have gained by the end of the checks that all releases share.</summary>
    protected abstract string[] NewEvents { get; }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await App.DisposeAsync();

    [SkippableFact]
    public async Task Data_stored_by_the_release_opens_whole_and_can_be_added_to()
    {
        Skip.IfNot(ReleasedData.Exists, "The release never ran on SQL Server, so there is no data from one.");
        await Released.LoadAsync();

        await StartingKeepsEveryValueAsync();
        var ada = await SignInAsync("ada@acme.test");
        var ana = await SignInAsync("ana@acme.test");
        var noa = await SignInAsync("noa@acme.test");
        await ReadStateIsAsItWasAsync(noa);
        await ExportsAgreeAsync(ada, noa, await SignInAsync("bo@birch.test"));
        await RestrictionsHoldAsync(named: ana, keptOut: noa, deactivated: await SignInAsync("dan@acme.test"));
        await OldTextIsRefoldedAsync(ada);
        await OldKeyIsRecognisedAsync(noa);
        await SecondFactorWorksAsync();
        await NoCommentSeemsForgedAsync();
        await ReplyContinuesTheChainAsync(ada);
        await OwnFeaturesWorkAsync(ada);
    }

    private protected abstract Task ReadStateIsAsItWasAsync(Person noa);

    private protected virtual Task OwnFeaturesWorkAsync(Person admin) => Task.CompletedTask;

    private async Task StartingKeepsEveryValueAsync()
    {
        var queries = await Released.TableQueriesAsync();
        var before = await Released.RowsAsync(queries);
        Assert.NotEmpty(before);

        await App.SignedOut().PageAsync("/account/login");

        // The heads move on, by each tenant's starting state.
        var lost = before.Except(await Released.RowsAsync(queries))
            .Where(row => !row.EndsWith("\"comment_log_heads\"", StringComparison.Ordinal))
            .ToList();
        Assert.True(lost.Count == 0, $"These rows were changed or lost:\n{string.Join('\n', lost)}");
    }

    private async Task ExportsAgreeAsync(Person admin, Person analyst, Person adminOfBirch)
    {
        var past = ReleasedData.ParseCsv(Released.Read("threads-as-of.csv"));
        var asOf = past[1][Array.IndexOf(past[0], "As of (UTC)")];
        await ExportAgreesAsync("threads.csv", admin, $"{Acme}/{AllThreads}");
        await ExportAgreesAsync("threads-as-of.csv", admin, $"{Acme}/{AllThreads}&asOf={asOf}");
        await ExportAgreesAsync("threads-of-analyst.csv", analyst, $"{Acme}/{AllThreads}");
        await ExportAgreesAsync("threads-of-birch.csv", adminOfBirch, $"/t/birch/{AllThreads}");
        await ExportAgreesAsync("log.csv", admin, $"{Acme}/comments/log/export?format=csv&private=true", hasGrown: true);
    }

    // Columns are found by heading. The head is documented as the last, and its value has moved on.
    private protected async Task ExportAgreesAsync(string file, Person who, string url, bool hasGrown = false)
    {
        var then = ReleasedData.ParseCsv(Released.Read(file));
        var now = ReleasedData.ParseCsv(await who.Client.GetStringAsync(url));
        var columns = Array.ConvertAll(then[0][..^1], title => Array.IndexOf(now[0], title));

        Assert.Equal("Log head", now[0][^1]);
        Assert.Equal(
            then.Select(row => string.Join('|', row[..^1])),
            now.Take(hasGrown ? then.Count : now.Count).Select(row => string.Join('|', columns.Select(column => row[column]))),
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

    private static async Task OldKeyIsRecognisedAsync(Person author)
    {
        const string Text = "שלום עולם 👩🏽‍💻\r\n\r\n-- second paragraph\r\n\tindented";
        var again = await author.PostAsync($"{Acme}/comments/11/replies", ("body", Text), ("key", "reply-key"));
        Assert.EndsWith("#comment-12", again.Location());
        var other = await author.PostAsync($"{Acme}/comments/11/replies", ("body", "Other"), ("key", "reply-key"));
        Assert.Equal(HttpStatusCode.Conflict, other.StatusCode);
    }

    private async Task SecondFactorWorksAsync()
    {
        var recoveryCode = Released.AccountToken("RecoveryCodes").Split(';')[3];

        Assert.False(await SignsInWithAsync("AAAAA-AAAAA"));
        Assert.True(await SignsInWithAsync(Steps.CodeFor(Released.AccountToken("AuthenticatorKey"))));
        Assert.True(await SignsInWithAsync(recoveryCode));
        Assert.False(await SignsInWithAsync(recoveryCode));
    }

    private async Task<bool> SignsInWithAsync(string code)
    {
        var tia = await SignInAsync("tia@acme.test");
        await tia.PostAsync("/account/second-factor", ("code", code));
        return await tia.IsSignedInAsync();
    }

    // Reads every comment as a change would.
    private async Task NoCommentSeemsForgedAsync() => Assert.False(await App.InScopeAsync("acme", async services =>
    {
        var tables = services.GetRequiredService<CommentTables>();
        var all = await tables.Comments.AsNoTracking().ToListAsync();
        var intent = new Intent(new("acme", ""), ItemKey.Of(all[0]), LogEvent.CommentClosed);
        await services.GetRequiredService<CommentWriter>()
            .RunAsync(intent, writing => writing.LoadAsync(all.Select(comment => comment.Id)), default);
        return await tables.Log.AnyAsync(entry => entry.Event == LogEvent.OutsideChange);
    }));

    private async Task ReplyContinuesTheChainAsync(Person who)
    {
        var reply = await who.PostAsync($"{Acme}/comments/10/replies", ("body", "After the upgrade"));
        Assert.EndsWith($"#comment-{NextCommentId}", reply.Location());

        var entries = int.Parse(ReleasedData.ParseCsv(Released.Read("log.csv"))[^1][0], CultureInfo.InvariantCulture);
        var (exitCode, output, error) =
            await App.RunAsync("verify", "--tenant", "acme", "--head", Released.Read("head.txt").Trim());
        Assert.True(exitCode == 0, error);
        Assert.Equal(
            NewEvents,
            await App.InScopeAsync("acme", services => services.GetRequiredService<GrcDb>().Set<LogEntry>()
                .Where(entry => entry.Sequence > entries).OrderBy(entry => entry.Sequence).Select(entry => entry.Event)
                .ToListAsync()));
        Assert.Contains($"The log is intact: {entries + NewEvents.Length} entries", output);
        Assert.Contains($"The earlier head is entry {entries}.", output);
    }

    private protected async Task<Person> SignInAsync(string email)
    {
        var person = App.SignedOut();
        var answer = await person.PostAsync("/account/login", ("email", email), ("password", "a long test password"));
        Assert.Equal(HttpStatusCode.Redirect, answer.StatusCode);
        person.ForgetToken();
        return person;
    }
}
