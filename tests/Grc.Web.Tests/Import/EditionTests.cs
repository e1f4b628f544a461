using Grc.Web.Data;
using Grc.Web.Import.Saving;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Import;

public class EditionTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_new_edition_keeps_each_requirement_with_its_links_and_restrictions()
    {
        var team = await app.NewTeamAsync();
        var old = await team.AddLibraryAsync("A", "A.1", "A.2", "A.3", "B", "B.1");
        await team.AddRecordAsync(linked: [old["A.2"].Id, old["A.3"].Id]);
        await team.RestrictRequirementAsync(old["A"].Id, team.Colleague);
        var address = await team.StartAsync(
            "Id,Title,Description\nC,New,\nA,Title of A,Description of A.\nA.4,New,\n"
                + "A.1,Title of A.1,Description of A.1.\na.3,Other,",
            old["A"].LibraryId);

        var preview = await team.Admin.PageAsync($"{address}/preview");
        await team.Admin.ConfirmAsync(preview);

        Assert.Equal("2 1 3 2", preview.Text(".import-counts dd"));
        Assert.Equal(
            ("C A.4", "a.3", "A.2 B B.1"),
            (preview.Text("#added .import-id"), preview.Text("#changed .import-id"), preview.Text(
                "#withdrawn .import-id")));
        Assert.Equal("C A -A.4 -A.1 -A.2~ -a.3 B~ -B.1~", await team.StoredAsync());
        var now = await team.InDbAsync(db => db.Requirements.ToDictionaryAsync(row => row.Id));
        Assert.All(old.Values, row => Assert.Equal(row.FoldedId, now[row.Id].FoldedId));
        Assert.Equal(("Other", "Title of A.2"), (now[old["A.3"].Id].Title, now[old["A.2"].Id].Title));
        Assert.Equal(2, await team.InDbAsync(db => db.RecordLinks.CountAsync()));
        Assert.Equal(["C", "B", "B.1"], await VisibleAsync(team, team.Analyst));
        Assert.Equal(8, (await VisibleAsync(team, team.Colleague)).Count);
    }

    [Theory]
    [InlineData("Depth,Id,Title,Text\n1,,Keys,Count them twice.\n1,,Desks,Clear.", true)]
    [InlineData("Depth,Id,Title,Text\n1,K-1,Keys,Count.\n1,K-2,Desks,Clear.", true)]
    [InlineData("Depth,Id,Title,Text\n1,,Keys,Count them twice.\n1,,Keys,Mark them.", false)]
    public async Task A_made_up_id_passes_to_the_only_row_with_its_title(string edition, bool isKept)
    {
        var team = await app.NewTeamAsync();
        await team.ImportAsync("Depth,Id,Title,Text\n1,,Keys,Count.\n1,D,Doors,Lock.");
        var keys = await team.InDbAsync(db => db.Requirements.SingleAsync(row => row.Title == "Keys"));

        await team.ImportAsync(edition, keys.LibraryId);

        var now = await team.InDbAsync(db => db.Requirements.SingleAsync(row => row.Id == keys.Id));
        Assert.Equal((isKept, isKept), (!now.IsWithdrawn, now.CustomId != keys.CustomId));
    }

    [Theory]
    [InlineData("Id,Title\nA,Renamed")]
    [InlineData("Id,Title\nB,Without A")]
    public async Task A_thread_stays_on_a_requirement_that_is_changed_or_withdrawn(string edition)
    {
        var team = await app.NewTeamAsync();
        var requirement = (await team.AddLibraryAsync("A"))["A"];
        await team.Analyst.PostAsync(
            $"{team.Root}/comments",
            ("commentableType", "requirement"), ("commentableId", requirement.Id), ("body", "Who locks up?"));

        (await team.ImportAsync(edition, requirement.LibraryId)).Location();

        var page = await team.Analyst.PageAsync($"{team.Root}/requirements/{requirement.Id}?tab=comments");
        Assert.Contains("Who locks up?", page.Text("main"));
    }

    [Fact]
    public async Task The_same_file_again_changes_nothing_and_a_requirement_can_come_back()
    {
        const string Both = "Id,Title\nA,a\nB,b";
        var team = await app.NewTeamAsync();
        await team.ImportAsync(Both);
        var library = await team.InDbAsync(db => db.Libraries.Select(row => row.Id).SingleAsync());

        var again = await team.Admin.PageAsync($"{await team.StartAsync(Both, library)}/preview");
        Assert.Equal("0 0 0 2", again.Text(".import-counts dd"));
        await team.ImportAsync("Id,Title\nB,b", library);
        Assert.Equal("A~ B", await team.StoredAsync());
        await team.ImportAsync(Both, library);
        Assert.Equal("A B", await team.StoredAsync());
    }

    [Fact]
    public async Task A_move_out_from_under_a_restriction_is_shown_and_must_be_allowed()
    {
        var team = await app.NewTeamAsync();
        var old = await team.AddLibraryAsync("A", "A.1", "A.1.1", "B");
        await team.RestrictRequirementAsync(old["A"].Id);
        var preview = await team.Admin.PageAsync(
            $"{await team.StartAsync("Id,Parent\nA,\nB,\nA.1,B", old["A"].LibraryId)}/preview");

        var refused = await team.Admin.ConfirmAsync(preview);

        Assert.Contains("the restriction on A: A.1, A.1.1", preview.Text(".import-exposed"));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.StatusCode);
        Assert.Equal(["B"], await VisibleAsync(team, team.Analyst));
        await team.Admin.ConfirmAsync(preview, ("allowExposure", true));
        Assert.Equal(["B", "A.1", "A.1.1"], await VisibleAsync(team, team.Analyst));
    }

    [Fact]
    public async Task A_library_that_changed_after_the_preview_is_previewed_again()
    {
        var team = await app.NewTeamAsync();
        var library = (await team.AddLibraryAsync("A"))["A"].LibraryId;
        var preview = await team.Admin.PageAsync($"{await team.StartAsync("Id\nA\nB", library)}/preview");
        await team.ImportAsync("Id\nA\nC", library);

        var second = await (await team.Admin.ConfirmAsync(preview, ("name", "Typed name"))).HtmlAsync();

        Assert.Contains("changed since the preview", second.Text("[role=alert]"));
        Assert.Equal(("C", "Typed name"), (second.Text("#withdrawn .import-id"), second.Field("name")));
        Assert.Equal("A C", await team.StoredAsync());
        Assert.Equal("Test baseline", await team.InDbAsync(db => db.Libraries.Select(row => row.Name).SingleAsync()));
    }

    [Fact]
    public async Task A_failure_part_way_through_saving_leaves_the_library_as_it_was()
    {
        var team = await app.NewTeamAsync();
        var library = (await team.AddLibraryAsync("A", "A.1"))["A"].LibraryId;
        var file = Samples.Csv("Id\n" + string.Join('\n', Enumerable.Range(1, 1500)));

        await Assert.ThrowsAsync<IOException>(() => team.InScopeAsync(services => new SaveImport(
            services.GetRequiredService<GrcDb>(), services.GetRequiredService<Changes>(), file, library)
        {
            Approve = _ => Task.CompletedTask,
            Progress = (_, _) => throw new IOException("The disk is full."),
        }.RunAsync(default)));

        Assert.Equal("A -A.1", await team.StoredAsync());
    }

    [Fact]
    public async Task A_rename_after_the_preview_is_not_undone_unasked()
    {
        var team = await app.NewTeamAsync();
        var library = (await team.AddLibraryAsync("A"))["A"].LibraryId;
        var preview = await team.Admin.PageAsync($"{await team.StartAsync("Id\nA\nB", library)}/preview");
        (await team.Admin.PostAsync($"{team.Root}/libraries/{library}/edit", ("name", "Renamed"), ("was", preview.Field("name"))))
            .Location();

        await team.Admin.ConfirmAsync(preview).RefusedAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Equal("Renamed", await team.InDbAsync(db => db.Libraries.Select(one => one.Name).SingleAsync()));
    }

    private static Task<List<string>> VisibleAsync(Team team, Person person) => team.InDbAsync(db =>
        db.RequirementsFor(new Viewer(person.MemberId, IsAdmin: false)).OrderBy(row => row.Position)
            .Select(row => row.CustomId).ToListAsync());
}
