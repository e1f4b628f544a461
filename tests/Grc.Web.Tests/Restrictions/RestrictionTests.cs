namespace Grc.Web.Tests.Restrictions;

public class RestrictionTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Viewers = "#audience li bdi";

    [Theory]
    [InlineData("records")]
    [InlineData("requirements")]
    public async Task An_admin_restricts_an_item_and_opens_it_again(string kind)
    {
        var (team, url) = await NewItemAsync(kind);

        await team.Admin.PostAsync($"{url}/access", ("restricted", true), ("members", team.Analyst.MemberId));

        Assert.Equal(["Ada Admin", "Ana Lyst"], (await team.Analyst.PageAsync(url)).Texts(Viewers));
        await team.Colleague.GetAsync(url).RefusedAsync(HttpStatusCode.NotFound);
        var seen = (await team.Admin.PageAsync($"{url}/access")).Field("seen");
        await team.Admin.PostAsync($"{url}/access", ("restricted", false), ("seen", seen));
        Assert.Contains("Everyone", (await team.Colleague.PageAsync(url)).Texts("#audience").Single());
    }

    [Theory]
    [InlineData("records")]
    [InlineData("requirements")]
    public async Task Only_a_fresh_and_complete_form_from_an_admin_changes_access(string kind)
    {
        var (team, url) = await NewItemAsync(kind);
        var stranger = (await app.NewTeamAsync()).Analyst;
        await team.Admin.PostAsync($"{url}/access", ("restricted", true), ("members", team.Analyst.MemberId));
        (string, object?) seen = ("seen", (await team.Admin.PageAsync($"{url}/access")).Field("seen"));

        await team.Analyst.GetAsync($"{url}/access").RefusedAsync(HttpStatusCode.Forbidden);
        await team.Analyst.PostAsync($"{url}/access", ("restricted", false), seen).RefusedAsync(HttpStatusCode.Forbidden);
        await team.Colleague.PostAsync($"{url}/access", ("restricted", false), seen)
            .RefusedAsync(HttpStatusCode.NotFound);
        await team.Admin.PostAsync($"{url}/access", seen).RefusedAsync(HttpStatusCode.BadRequest);
        await team.Admin.PostAsync($"{url}/access", ("restricted", true), ("members", stranger.MemberId), seen)
            .RefusedAsync(HttpStatusCode.BadRequest);
        var stale = await team.Admin.PostAsync(
            $"{url}/access", ("restricted", true), ("members", team.Colleague.MemberId))
            .RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(["Admins, Ana Lyst"], stale.Texts(".saved-values dd"));
        Assert.Equal($"{team.Colleague.MemberId}", stale.QuerySelector("[name=members][checked]")!.GetAttribute("value"));
        Assert.Equal(["Ada Admin", "Ana Lyst"], (await team.Admin.PageAsync(url)).Texts(Viewers));
    }

    [Fact]
    public async Task A_page_names_just_those_whom_every_restriction_above_lets_in()
    {
        var team = await app.NewTeamAsync();
        var former = await team.AddMemberAsync("former", "For Mer");
        var library = await team.AddLibraryAsync("A", "A.1", "A.1.1");
        await team.RestrictRequirementAsync(library["A"].Id, team.Analyst, former);
        await team.RestrictRequirementAsync(library["A.1"].Id, team.Analyst, team.Colleague, former);
        await team.DeactivateAsync(former);
        var url = $"{team.Root}/requirements/{library["A.1.1"].Id}";

        var page = await team.Analyst.PageAsync(url);

        Assert.Equal(["Ada Admin", "Ana Lyst"], page.Texts(Viewers));
        Assert.Equal(["A Title of A", "A.1 Title of A.1"], page.Texts("#audience .hint a"));
        await team.Colleague.GetAsync(url).RefusedAsync(HttpStatusCode.NotFound);
    }

    private async Task<(Team, string)> NewItemAsync(string kind)
    {
        var team = await app.NewTeamAsync();
        var id = kind == "records" ? await team.AddRecordAsync() : (await team.AddLibraryAsync("A"))["A"].Id;
        return (team, $"{team.Root}/{kind}/{id}");
    }
}
