using Grc.Web.Records;

namespace Grc.Web.Tests.Records;

public class RecordEditTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task An_analyst_creates_a_record_whose_text_stays_text()
    {
        var team = await app.NewTeamAsync();

        var created = await team.Analyst.PostAsync(
            $"{team.Root}/records/new",
            ("reference", " RSK-1 "), ("title", "<b>Flood</b>"), ("kind", "risk"),
            ("description", "  One\u0007\r\nTwo\r\n"));

        var page = await team.Colleague.PageAsync(created.Location());
        Assert.Equal(["<b>Flood</b>"], page.Texts("h1"));
        var record = await team.InDbAsync(db => db.Records.SingleAsync());
        Assert.Equal(("RSK-1", RecordKind.Risk, "  One\nTwo"), (record.Reference, record.Kind, record.Description));
    }

    [Theory]
    [InlineData("\u200b\u00a0", "risk", "Enter a reference, such as POL-1.")]
    [InlineData("123456789012345678901234567890123456789012345678901", "risk", "Use at most 50 characters. This has 51.")]
    [InlineData("pol-1", "risk", "The record “Access policy” already has this reference.")]
    [InlineData("RSK-1", "99", "Choose one of these kinds.")]
    public async Task Failed_validation_names_the_cause_and_keeps_the_input(string reference, string kind, string message)
    {
        var team = await app.NewTeamAsync();
        await team.AddRecordAsync();

        var page = await team.Analyst.PostAsync(
                $"{team.Root}/records/new",
                ("reference", reference), ("title", "Flood"), ("kind", kind), ("description", "\nLong\ntext"))
            .RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Equal([message], page.Texts(".field-validation-error:not(:empty)"));
        Assert.Equal(("Flood", "\nLong\ntext"), (page.Field("title"), page.Field("description")));
        Assert.Equal(1, await team.InDbAsync(db => db.Records.CountAsync()));
    }

    [Fact]
    public async Task A_second_editor_sees_the_first_ones_values_and_overwrites_only_by_saving_again()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}/edit";
        var version = (await team.Analyst.PageAsync(url)).Field("version");
        (await SaveAsync(team.Colleague, url, "Theirs", version)).Location();

        var page = await SaveAsync(team.Analyst, url, "Mine", version).RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(["Theirs"], page.Texts(".saved-values dd"));
        Assert.Equal("Mine", page.Field("title"));
        Assert.Equal("Theirs", await TitleAsync(team));
        (await SaveAsync(team.Analyst, url, "Mine", page.Field("version"))).Location();
        Assert.Equal("Mine", await TitleAsync(team));
    }

    [Fact]
    public async Task Of_simultaneous_edits_exactly_one_is_saved()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}/edit";
        await team.Analyst.TokenAsync();

        var responses =
            await Task.WhenAll(Enumerable.Range(0, 4).Select(n => SaveAsync(team.Analyst, url, $"Title {n}", "1")));

        Assert.Equal([302, 409, 409, 409], responses.Select(response => (int)response.StatusCode).Order());
        var winner = Array.FindIndex(responses, response => response.Headers.Location is not null);
        Assert.Equal($"Title {winner}", await TitleAsync(team));
    }

    [Fact]
    public async Task Sending_the_same_edit_twice_is_no_conflict()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}/edit";

        var first = await SaveAsync(team.Analyst, url, "Mine", "1");

        Assert.Equal(first.Location(), (await SaveAsync(team.Analyst, url, "Mine", "1")).Location());
    }

    [Fact]
    public async Task An_edit_to_a_record_archived_meanwhile_is_refused_with_its_input()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}";
        await team.Colleague.PostAsync($"{url}/archive");

        var page = await SaveAsync(team.Analyst, $"{url}/edit", "Mine", "1").RefusedAsync(HttpStatusCode.Conflict);

        Assert.Contains("archived", page.Texts("[role=alert]").Single());
        Assert.Equal(("Mine", "Access policy"), (page.Field("title"), await TitleAsync(team)));
    }

    private static Task<HttpResponseMessage> SaveAsync(Person person, string url, string title, string? version) =>
        person.PostAsync(url, ("reference", "POL-1"), ("title", title), ("kind", "policy"), ("version", version));

    private static Task<string> TitleAsync(Team team) =>
        team.InDbAsync(db => db.Records.Select(record => record.Title).SingleAsync());
}
