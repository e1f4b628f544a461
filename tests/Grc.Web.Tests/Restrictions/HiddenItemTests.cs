using System.Text.RegularExpressions;

namespace Grc.Web.Tests.Restrictions;

public class HiddenItemTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Every_page_reads_the_same_before_and_after_hidden_things_are_added()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "B");
        var (libraryId, record) = (library["A"].LibraryId, await team.AddRecordAsync(linked: library["A.1"].Id));
        string[] paths =
        [
            "records", "records?q=secret", $"records/{record}", $"records/{record}/links",
            $"records/{record}/links?q=secret",
            "libraries", $"libraries/{libraryId}", $"libraries/{libraryId}?q=secret",
            $"requirements/{library["A"].Id}", $"requirements/{library["A.1"].Id}",
        ];
        Task<string[]> ReadAllAsync(Person person) => Task.WhenAll(paths.Select(async path =>
            Regex.Replace((await person.PageAsync($"{team.Root}/{path}"))
                .QuerySelector("main")!.InnerHtml, "value=\"CfDJ[^\"]*", "")));
        var (before, adminBefore) = (await ReadAllAsync(team.Analyst), await ReadAllAsync(team.Admin));

        var add = $"{team.Root}/libraries/{libraryId}/requirements/new";
        var hidden = (await team.Admin.PostAsync(add, ("customId", "Secret"), ("parent", "A.1"))).Location();
        await team.Admin.PostAsync(add, ("customId", "Secret too"), ("parent", "Secret"));
        await team.Admin.PostAsync($"{hidden}/access", ("restricted", true), ("members", team.Colleague.MemberId));
        await team.Admin.PostAsync($"{team.Root}/records/{record}/links", ("link", library["A.1"].Id));
        await team.RestrictRecordAsync(await team.AddRecordAsync("Secret", "Secret", library["A"].Id), team.Colleague);

        Assert.Equal(before, await ReadAllAsync(team.Analyst));
        Assert.Empty(adminBefore.Intersect(await ReadAllAsync(team.Admin)));
    }

    [Fact]
    public async Task Every_route_to_a_hidden_item_answers_not_found_and_changes_nothing()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1");
        var (open, hidden, below) = (await team.AddRecordAsync(), await team.AddRecordAsync("SEC-1"), library["A.1"].Id);
        await team.RestrictRecordAsync(hidden, team.Colleague);
        await team.RestrictRequirementAsync(library["A"].Id, team.Colleague);
        var (record, requirement) = ($"records/{hidden}", $"requirements/{below}");
        string[] forms =
            [$"{record}/edit", $"{record}/links", $"{record}/access", $"{requirement}/edit", $"{requirement}/access"];
        string[] pages = [record, requirement, $"{requirement}/summary", $"records/{open}/links?under={below}"];

        foreach (var path in forms.Concat(pages))
        {
            await team.Analyst.GetAsync($"{team.Root}/{path}").RefusedAsync(HttpStatusCode.NotFound);
        }

        foreach (var path in forms.Concat([$"{record}/archive", $"{record}/restore"]))
        {
            await team.Analyst.PostAsync(
                $"{team.Root}/{path}", ("reference", "X"), ("title", "X"), ("version", 1), ("link", below))
                .RefusedAsync(HttpStatusCode.NotFound);
        }

        var saved = await team.InDbAsync(db => db.Records.SingleAsync(row => row.Id == hidden));
        Assert.Equal(("SEC-1", null), (saved.Reference, saved.ArchivedAt));
        Assert.Equal(0, await team.InDbAsync(db => db.RecordLinks.CountAsync()));
    }

    [Fact]
    public async Task A_hidden_records_reference_is_not_given_away_by_refusing_it()
    {
        var team = await app.NewTeamAsync();
        await team.RestrictRecordAsync(await team.AddRecordAsync("SEC-1"));

        var response = await team.Analyst.PostAsync(
            $"{team.Root}/records/new", ("reference", "SEC-1"), ("title", "Mine"));

        Assert.Equal(["Mine"], (await team.Analyst.PageAsync(response.Location())).Texts("h1"));
    }
}
