using Comments.Core;
using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tests.Evidence;
using Grc.Web.Tests.Import;
using Microsoft.Extensions.DependencyInjection;
using Record = Grc.Web.Records.Record;

namespace Grc.Web.Tests.Data;

public class FoldingTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const int MoreThanABatch = 101;
    private const string Composed = "caf\u00e9";
    private const string Decomposed = "cafe\u0301";

    [Theory]
    [InlineData(Composed, Decomposed)]
    [InlineData(Decomposed, Composed)]
    [InlineData("Maßnahme’s", "MASSNAHME's")]
    public async Task An_accent_is_found_however_it_was_typed(string stored, string sought)
    {
        var team = await app.NewTeamAsync();
        await team.AddRecordAsync("R-1", stored);
        await team.AddRecordAsync("R-2", "cage");
        var library = (await team.AddLibraryAsync(stored, "cage"))[stored].LibraryId;

        var records = await team.Analyst.PageAsync($"{team.Root}/records?q={sought}");
        var requirements = await team.Analyst.PageAsync($"{team.Root}/libraries/{library}?q={sought}");

        Assert.Equal(["R-1"], records.Texts(".reference"));
        Assert.Equal([stored], requirements.Texts(".tree-label b"));
    }

    [Fact]
    public async Task No_search_answers_before_all_older_comments_are_prepared()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, script) = (talk.Team, await talk.Team.ScriptAsync(talk.Team.Admin));
        await talk.SeedThreadsAsync(Comments.Threads.Refold.BatchesPerRequest * (MoreThanABatch - 1));
        var old = await talk.PostAsync(team.Admin, "Résumé");
        Task UnprepareAsync() => team.InDbAsync(async db =>
        {
            await db.Set<Comment>().Where(one => one.Id == old).ExecuteUpdateAsync(set => set.SetProperty(one => one.SearchText, "résumé"));
            return await db.Set<LogHead>().ExecuteUpdateAsync(
                set => set.SetProperty(head => head.FoldedBy, (int?)null).SetProperty(head => head.RefoldedUpTo, (long?)null));
        });

        await UnprepareAsync();
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await team.Admin.GetAsync($"{talk.Comments}/export?q=resume")).StatusCode);
        Assert.Single(await team.Admin.CsvAsync($"{talk.Comments}/export?q=resume"));

        await UnprepareAsync();
        Assert.Contains("still being prepared", $"{(await script.GetAsync($"{team.Api()}/threads?q=resume").JsonAsync(503))["detail"]}");

        await UnprepareAsync();
        Assert.Contains("still being prepared", (await team.Admin.PageAsync(talk.Url("q=resume"))).Text(".cm-empty"));
        Assert.Equal([old], await talk.ThreadsAsync(team.Admin, "q=resume"));
    }

    [Fact]
    public async Task An_upgrade_refolds_every_row_of_every_tenant()
    {
        Team[] teams = [await app.NewTeamAsync(), await app.NewTeamAsync()];
        var numbers = Enumerable.Range(0, MoreThanABatch).ToList();
        foreach (var team in teams)
        {
            await team.SaveAsync([.. numbers.Select(_ => new Record().Describe("R", Decomposed, RecordKind.Risk, "D"))]);
            await team.AddLibraryAsync([.. numbers.Select(n => $"{Decomposed}{n}")]);
            await team.InDbAsync(db => db.Records.ExecuteUpdateAsync(set => set.SetProperty(row => row.SearchText, "")));
            await UnfoldRequirementsAsync(team);
        }

        await RefoldAsync();

        foreach (var team in teams)
        {
            Assert.Equal(
                numbers.Select(_ => "r\ncafe\td"),
                await team.InDbAsync(db => db.Records.Select(row => row.SearchText).ToListAsync()));
            Assert.Equal(
                numbers.Select(n => ($"{Composed}{n}", $"cafe{n}\ntitle of cafe{n}\tdescription of cafe{n}.", 1)),
                (await RowsAsync(team)).Select(row => (row.FoldedId, row.SearchText, row.Version)));
        }
    }

    [Theory]
    [InlineData(Composed, Decomposed)]
    [InlineData(Decomposed, Composed)]
    [InlineData("e\u0323\u0302", "e\u0302\u0323")]
    public async Task Two_ids_that_become_equal_are_both_kept_and_found(string first, string second)
    {
        var team = await app.NewTeamAsync();
        var library = (await AddTwinsAsync(team, first, second))[0].LibraryId;

        // A second time, as after an upgrade that was killed.
        await RefoldAsync();

        Assert.Equal($"{first} {second} -child", await team.StoredAsync());
        var found = await team.Analyst.PageAsync($"{team.Root}/libraries/{library}?q={second}");
        Assert.Equal([first, second], found.Texts(".tree-label b").Take(2));
    }

    [Fact]
    public async Task Editing_does_not_mistake_one_such_id_for_the_other()
    {
        var team = await app.NewTeamAsync();
        var rows = await AddTwinsAsync(team, Composed, Decomposed);

        foreach (var (row, parent) in rows.Zip(["", "", Decomposed]))
        {
            (await team.Admin.PostAsync(
                $"{team.Root}/requirements/{row.Id}/edit",
                ("customId", row.CustomId), ("parent", parent), ("title", "Edited"), ("seen", row.Version))).Location();
        }

        Assert.Equal($"{Composed} {Decomposed} -child", await team.StoredAsync());
        Assert.All(await RowsAsync(team), row => Assert.Equal("Edited", row.Title));
    }

    [Fact]
    public async Task A_new_edition_updates_one_such_id_and_withdraws_the_other()
    {
        var team = await app.NewTeamAsync();
        var rows = await AddTwinsAsync(team, Composed, Decomposed);

        (await team.ImportAsync($"Id,Title\n{Composed},New", rows[0].LibraryId)).Location();

        Assert.Equal($"{Composed} {Decomposed}~ -child~", await team.StoredAsync());
    }

    [Fact]
    public async Task An_id_that_folding_makes_longer_still_fits_its_column()
    {
        var team = await app.NewTeamAsync();
        await team.AddLibraryAsync(new string('\u0958', Requirement.MaxCustomIdLength));
        await UnfoldRequirementsAsync(team);

        await RefoldAsync();

        Assert.Equal(
            string.Concat(Enumerable.Repeat("\u0915\u093c", Requirement.MaxCustomIdLength / 2)),
            Assert.Single(await RowsAsync(team)).FoldedId);
    }

    /// <summary>Upgrades a library that was stored before accents were composed. The second id has a child.</summary>
    private async Task<List<Requirement>> AddTwinsAsync(Team team, string first, string second)
    {
        var library = await team.AddLibraryAsync("A", "B", "B.1");
        foreach (var (row, id) in library.Values.Zip([first, second, "child"]))
        {
            await team.InDbAsync(db => db.Requirements.Where(stored => stored.Id == row.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(stored => stored.CustomId, id)));
        }

        await UnfoldRequirementsAsync(team);
        await RefoldAsync();
        return await RowsAsync(team);
    }

    private static Task<int> UnfoldRequirementsAsync(Team team) => team.InDbAsync(db => db.Requirements.ExecuteUpdateAsync(
        set => set.SetProperty(row => row.FoldedId, row => row.CustomId).SetProperty(row => row.SearchText, "")));

    private static Task<List<Requirement>> RowsAsync(Team team) =>
        team.InDbAsync(db => db.Requirements.OrderBy(row => row.Position).ToListAsync());

    private async Task RefoldAsync()
    {
        await using var scope = app.Services.CreateAsyncScope();
        await RefoldItems.RunAsync(scope.ServiceProvider.GetRequiredService<GrcDb>(), CancellationToken.None);
    }
}
