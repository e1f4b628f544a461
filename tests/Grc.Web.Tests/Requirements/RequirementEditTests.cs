using Grc.Web.Requirements;
using Grc.Web.Tests.Import;

namespace Grc.Web.Tests.Requirements;

public class RequirementEditTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("", "", "", "Enter an id, such as AC-2.")]
    [InlineData("b", "", "", "This library already has B.")]
    [InlineData("A", "Z", "", "No requirement in this library has this id.")]
    [InlineData("A", "A.1", "", "A requirement cannot go under itself.")]
    [InlineData("A", "", "A.1", "Name another requirement that has the same parent.")]
    [InlineData("A", "", "A", "Name another requirement that has the same parent.")]
    public async Task A_form_that_does_not_fit_the_library_is_refused_with_its_input(
        string id, string parent, string before, string message)
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "B");

        var page = await team.Admin.PostAsync(
                $"{team.Root}/requirements/{library["A"].Id}/edit",
                ("customId", id), ("parent", parent), ("before", before), ("description", "Typed"))
            .RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Equal([message], page.Texts(".field-validation-error"));
        Assert.Equal("Typed", page.Field("description"));
        Assert.Equal(library.Values.Select(Shape), (await RowsAsync(team)).Select(Shape));
    }

    [Fact]
    public async Task Nothing_goes_deeper_than_the_limit()
    {
        var team = await app.NewTeamAsync();
        var ids = Enumerable.Range(0, Requirement.MaxLevels).Select(depth => "A" + new string('.', depth)).ToArray();
        var library = await team.AddLibraryAsync([.. ids, "B"]);

        var added = await team.Admin
            .PostAsync(
                $"{team.Root}/libraries/{library["A"].LibraryId}/requirements/new", ("customId", "X"), ("parent", ids[^1]))
            .RefusedAsync(HttpStatusCode.BadRequest);
        var moved = await team.Admin
            .PostAsync($"{team.Root}/requirements/{library["A"].Id}/edit", ("customId", "A"), ("parent", "B"))
            .RefusedAsync(HttpStatusCode.BadRequest);

        Assert.All([added, moved], page =>
            Assert.Equal(["A library has at most 32 levels."], page.Texts(".field-validation-error")));
        Assert.Equal(library.Values.Select(Shape), (await RowsAsync(team)).Select(Shape));
    }

    [Fact]
    public async Task A_stale_edit_shows_what_the_other_admin_saved_and_overwrites_nothing()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/requirements/{(await team.AddLibraryAsync("A", "B"))["B"].Id}/edit";
        var seen = await SeenAsync(team, url);
        await team.Admin.PostAsync(
            url, ("customId", "B"), ("title", "Theirs"), ("parent", "A"), ("withdrawn", true), seen);

        var page = await team.Admin.PostAsync(url, ("customId", "B"), ("title", "Mine"), seen)
            .RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(["Theirs", "A", "Yes"], page.Texts(".saved-values dd"));
        Assert.Equal(("Mine", (await SeenAsync(team, url)).Value), (page.Field("title"), page.Field("seen")));
        Assert.Equal("Theirs", (await RowsAsync(team))[1].Title);
    }

    [Theory]
    [InlineData("Id,Title,Description\nA,a,a", "A B~")]
    [InlineData("Id,Parent,Title,Description\nA,,a,a\nB,A,Title of B,Description of B.", "A -B")]
    public async Task A_form_opened_before_a_new_edition_does_not_undo_its_withdrawal_or_move(string edition, string tree)
    {
        var team = await app.NewTeamAsync();
        var requirement = (await team.AddLibraryAsync("A", "B"))["B"];
        var url = $"{team.Root}/requirements/{requirement.Id}/edit";
        var seen = await SeenAsync(team, url);
        await team.ImportAsync(edition, requirement.LibraryId);

        await team.Admin.PostAsync(url, ("customId", "B"), seen).RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(tree, await team.StoredAsync());
    }

    [Fact]
    public async Task Random_adds_and_moves_give_the_same_tree_as_a_naive_model()
    {
        var team = await app.NewTeamAsync();
        var library = (await team.Admin.PostAsync($"{team.Root}/libraries/new", ("name", "Ours"))).Location();
        var children = new Dictionary<string, List<string>> { [""] = [] };
        List<(string Id, int Depth)> Beneath(string id, int depth = 0) =>
            [.. children[id].SelectMany(child => Beneath(child, depth + 1).Prepend((child, depth)))];
        var random = new Random(7);
        var rows = new List<Requirement>();
        for (var step = 1; step <= 60; step++)
        {
            var moved = step > 4 && random.Next(3) > 0 ? rows[random.Next(rows.Count)] : null;
            var id = moved?.CustomId ?? $"R{step}";
            children.TryAdd(id, []);
            var parent =
                random.GetItems(children.Keys.Except([id, .. Beneath(id).Select(below => below.Id)]).ToArray(), 1)[0];
            var before = random.GetItems(children[parent].Except([id]).Append("").ToArray(), 1)[0];
            if (before != "" || !children[parent].Contains(id))
            {
                children.Values.FirstOrDefault(siblings => siblings.Contains(id))?.Remove(id);
                children[parent].Insert(before == "" ? children[parent].Count : children[parent].IndexOf(before), id);
            }

            var url = moved is null ? $"{library}/requirements/new" : $"{team.Root}/requirements/{moved.Id}/edit";
            var seen = await SeenAsync(team, url);
            (await team.Admin.PostAsync(url, ("customId", id), ("parent", parent), ("before", before), seen)).Location();

            rows = await RowsAsync(team);
            Assert.Equal(
                Beneath("").Select((row, at) => (row.Id, row.Depth, at, at + Beneath(row.Id).Count)), rows.Select(Shape));
        }

        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task Simultaneous_adds_each_get_a_place_of_their_own()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/libraries/{(await team.AddLibraryAsync("A", "B"))["A"].LibraryId}/requirements/new";
        await team.Admin.TokenAsync();

        await Task.WhenAll(
            Enumerable.Range(1, 4).Select(n => team.Admin.PostAsync(url, ("customId", $"A.{n}"), ("parent", "A"))));

        Assert.Equal(
            [(0, 4), (1, 1), (2, 2), (3, 3), (4, 4), (5, 5)],
            (await RowsAsync(team)).Select(row => (row.Position, row.EndPosition)));
    }

    [Fact]
    public async Task Placing_one_where_it_stands_logs_no_move()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/requirements/{(await team.AddLibraryAsync("A", "A.1", "B"))["A"].Id}/edit";

        (await team.Admin.PostAsync(url, ("customId", "A"), ("title", "New"), ("before", "B"), await SeenAsync(team, url))).Location();

        var log = (await team.Admin.PageAsync($"{team.Root}/comments/log")).Text(".cm-lines");
        Assert.Contains("edited", log);
        Assert.DoesNotContain("moved", log);
    }

    [Fact]
    public async Task A_text_that_was_imported_too_long_to_type_can_stay_but_not_grow()
    {
        var (team, text) = (await app.NewTeamAsync(), new string('x', 100_001));
        var id = (await team.AddLibraryAsync("A"))["A"].Id;
        await team.InDbAsync(db => db.Requirements.ExecuteUpdateAsync(set => set.SetProperty(row => row.Description, text)));
        var url = $"{team.Root}/requirements/{id}/edit";
        async Task<HttpStatusCode> WithdrawAsync(string description) => (await team.Admin.PostAsync(
            url, ("customId", "A"), ("description", description), ("keptDescription", description), ("withdrawn", true),
            await SeenAsync(team, url))).StatusCode;

        Assert.Equal(HttpStatusCode.BadRequest, await WithdrawAsync($"{text}y"));
        Assert.Equal(HttpStatusCode.Redirect, await WithdrawAsync(text));
    }

    private static async Task<(string Name, object? Value)> SeenAsync(Team team, string url) =>
        ("seen", (await team.Admin.PageAsync(url)).Field("seen"));

    private static (string, int, int, int) Shape(Requirement row) =>
        (row.CustomId, row.Depth, row.Position, row.EndPosition);

    private static Task<List<Requirement>> RowsAsync(Team team) =>
        team.InDbAsync(db => db.Requirements.OrderBy(row => row.Position).ToListAsync());
}
