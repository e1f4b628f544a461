using Grc.Web.Records;

namespace Grc.Web.Tests.Records;

public class LinkTests(SharedApp app) : IClassFixture<SharedApp>
{
    private static readonly string[] Ids = ["A", "A.2", "A.2.1", "A.10", "B"];

    [Fact]
    public async Task Linking_takes_in_those_beneath_in_the_librarys_order_and_can_be_repeated()
    {
        var team = await app.NewTeamAsync();
        var (library, url) = (await team.AddLibraryAsync(Ids), $"{team.Root}/records/{await team.AddRecordAsync()}");

        await team.Analyst.PostAsync($"{url}/links", ("link", library["A.10"].Id));
        await team.Analyst.PostAsync($"{url}/links", ("link", library["A"].Id));
        var again = await team.Analyst.PostAsync($"{url}/links", ("link", library["A"].Id));

        Assert.EndsWith($"#link-{library["A"].Id}", again.Location());
        Assert.Equal(["A", "A.2", "A.2.1", "A.10"], await LinkedAsync(team.Analyst, url));
    }

    [Theory]
    [InlineData("link")]
    [InlineData("unlink")]
    public async Task Undoing_a_branch_leaves_the_links_as_they_were_and_works_once(string verb)
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync(Ids);
        var url = $"{team.Root}/records/{await team.AddRecordAsync(linked: [library["A.2"].Id, library["B"].Id])}";
        var changed = await team.Analyst.PostAsync($"{url}/links", (verb, library["A"].Id));
        var undo = ("undo", (await team.Analyst.PageAsync(changed.Location()))
            .QuerySelector("[name=undo]")!.GetAttribute("value"));

        await team.Colleague.PostAsync($"{url}/links", undo);
        Assert.NotEqual(["A.2", "B"], await LinkedAsync(team.Analyst, url));
        await team.Analyst.PostAsync($"{url}/links", undo);
        var again = await team.Analyst.PostAsync($"{url}/links", undo);

        Assert.Contains("can no longer be undone", (await team.Analyst.PageAsync(again.Location())).Text(".notice"));
        Assert.Equal(["A.2", "B"], await LinkedAsync(team.Analyst, url));
        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task An_undo_that_is_over_a_day_old_changes_nothing_and_says_why()
    {
        var team = await app.NewTeamAsync();
        var (library, url) = (await team.AddLibraryAsync(Ids), $"{team.Root}/records/{await team.AddRecordAsync()}");
        await team.Analyst.PostAsync($"{url}/links", ("link", library["B"].Id));
        var undo = (await team.Analyst.PageAsync($"{url}/links")).Field("undo");
        var then = DateTime.UtcNow.AddHours(-25);
        await team.InDbAsync(db => db.Set<LinkChange>().ExecuteUpdateAsync(set => set.SetProperty(change => change.At, then)));

        var late = await team.Analyst.PostAsync($"{url}/links", ("undo", undo));

        Assert.Contains("over a day old", (await team.Analyst.PageAsync(late.Location())).Text(".notice"));
        Assert.Equal(["B"], await LinkedAsync(team.Analyst, url));
    }

    [Fact]
    public async Task Linking_a_branch_by_mistake_and_unlinking_it_is_taken_back_by_two_undos()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync(Ids);
        var url = $"{team.Root}/records/{await team.AddRecordAsync(linked: library["A.2"].Id)}";
        await team.Analyst.PostAsync($"{url}/links", ("link", library["A"].Id));
        await team.Analyst.PostAsync($"{url}/links", ("unlink", library["A"].Id));

        foreach (var left in new string[][] { ["A", "A.2", "A.2.1", "A.10"], ["A.2"] })
        {
            await team.Analyst.PostAsync(
                $"{url}/links", ("undo", (await team.Analyst.PageAsync($"{url}/links")).Field("undo")));
            Assert.Equal(left, await LinkedAsync(team.Analyst, url));
        }

        Assert.Null((await team.Analyst.PageAsync($"{url}/links")).Field("undo"));
    }

    [Fact]
    public async Task A_withdrawn_requirement_is_linked_by_itself_and_not_with_its_branch()
    {
        var team = await app.NewTeamAsync();
        var (library, url) = (await team.AddLibraryAsync(Ids), $"{team.Root}/records/{await team.AddRecordAsync()}");
        await team.InDbAsync(db => db.Requirements.Where(row => row.CustomId == "A.10" || row.CustomId == "B")
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.IsWithdrawn, true)));

        await team.Analyst.PostAsync($"{url}/links", ("link", library["A"].Id));
        await team.Analyst.PostAsync($"{url}/links", ("link", library["B"].Id));

        Assert.Equal(["A", "A.2", "A.2.1", "B"], await LinkedAsync(team.Analyst, url));
    }

    [Fact]
    public async Task With_the_box_unticked_only_the_one_requirement_changes()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync(Ids);
        var url = $"{team.Root}/records/{await team.AddRecordAsync(linked: [library["A.2"].Id, library["A.2.1"].Id])}";

        await team.Analyst.PostAsync($"{url}/links", ("link", library["A"].Id), ("beneath", false));
        await team.Analyst.PostAsync($"{url}/links", ("unlink", library["A.2"].Id), ("beneath", false));

        Assert.Equal(["A", "A.2.1"], await LinkedAsync(team.Analyst, url));
    }

    [Fact]
    public async Task An_analyst_neither_adds_nor_removes_nor_counts_links_to_hidden_requirements()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync(Ids);
        var url = $"{team.Root}/records/{await team.AddRecordAsync(linked: library["A.2.1"].Id)}";
        await team.RestrictRequirementAsync(library["A.2"].Id);

        var linked = await team.Analyst.PostAsync($"{url}/links", ("link", library["A"].Id));
        var picker = await team.Analyst.PageAsync(linked.Location());
        Assert.Equal(["Linked 2 requirements."], picker.Texts(".notice"));
        Assert.Equal(["2 of 3 linked"], picker.Texts("#state-all .badge"));
        Assert.Equal(["A", "A.2.1", "A.10"], await LinkedAsync(team.Admin, url));

        await team.Analyst.PostAsync($"{url}/links", ("unlink", library["A.2.1"].Id))
            .RefusedAsync(HttpStatusCode.NotFound);
        await team.Analyst.PostAsync($"{url}/links", ("unlink", library["A"].Id));
        await team.Analyst.PostAsync($"{url}/links?library={library["A"].LibraryId}", ("unlink", "all"));
        Assert.Equal(["A.2.1"], await LinkedAsync(team.Admin, url));
    }

    [Fact]
    public async Task Another_tenants_requirement_and_an_archived_record_take_no_link()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var (ours, theirs) = ((await team.AddLibraryAsync("A"))["A"], (await other.AddLibraryAsync("A"))["A"]);
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}";

        await team.Admin.PostAsync($"{url}/links", ("link", theirs.Id)).RefusedAsync(HttpStatusCode.NotFound);
        await team.Admin.PostAsync($"{url}/links?library={theirs.LibraryId}", ("link", "all"))
            .RefusedAsync(HttpStatusCode.NotFound);
        await team.Admin.PostAsync($"{url}/archive");
        await team.Admin.PostAsync($"{url}/links", ("link", ours.Id)).RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(0, await team.InDbAsync(db => db.RecordLinks.CountAsync()));
    }

    [Fact]
    public async Task A_requirement_lists_the_records_that_link_to_it_and_what_is_beneath_it()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync(Ids);
        await team.AddRecordAsync("POL-1", linked: library["A"].Id);
        await team.AddRecordAsync("POL-2", linked: library["B"].Id);

        var page = await team.Analyst.PageAsync($"{team.Root}/requirements/{library["A"].Id}");

        Assert.Equal(["POL-1"], page.Texts("#records .reference"));
        Assert.Equal(["A.2", "A.2.1", "A.10"], page.Texts("#beneath .tree-label b"));
    }

    private static async Task<List<string>> LinkedAsync(Person person, string url) =>
        (await person.PageAsync(url)).Texts("#linked .reference");
}
