using AngleSharp.Dom;

namespace Grc.Web.Tests.Errors;

public class UnsavedFormTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Typed = "\n  An hour’s work </textarea>";

    private static readonly (string Name, object? Value)[] Fields =
        [("reference", "POL-1"), ("title", "Access"), ("kind", "risk"), ("description", Typed), ("status", 200)];

    [Fact]
    public async Task A_post_after_the_sign_in_expired_hands_back_the_text()
    {
        var team = await app.NewTeamAsync();

        var page = await app.SignedOut().PostAsync($"{team.Root}/records/new", Fields)
            .RefusedAsync(HttpStatusCode.Unauthorized);

        Assert.Equal(["You are signed out"], page.Texts("h1"));
        Assert.Equal(["POL-1", "Access", Typed], page.QuerySelectorAll("textarea").Select(box => box.TextContent));
        Assert.Equal(0, await team.InDbAsync(db => db.Records.CountAsync()));
    }

    [Fact]
    public async Task A_post_with_a_stale_token_can_be_sent_again_from_the_error_page()
    {
        var team = await app.NewTeamAsync();
        var page = await PostStaleAsync(team, Fields);
        Assert.Equal(0, await team.InDbAsync(db => db.Records.CountAsync()));

        var fields = page.QuerySelectorAll("main [name]").Select(field => field.GetAttribute("name")!)
            .Select(name => KeyValuePair.Create(name, page.Field(name)));
        var again = await team.Analyst.Client.PostAsync(
            page.QuerySelector("main form")!.GetAttribute("action"), new FormUrlEncodedContent(fields));

        Assert.Equal(HttpStatusCode.Redirect, again.StatusCode);
        var record = await team.InDbAsync(db => db.Records.SingleAsync());
        Assert.Equal(("Risk", Typed), ($"{record.Kind}", record.Description));
    }

    [Fact]
    public async Task A_password_is_never_handed_back()
    {
        var page = await PostStaleAsync(await app.NewTeamAsync(), [.. Fields, ("newPassword", "hunter2 hunter2")]);

        Assert.Equal(Typed, page.Field("description"));
        Assert.DoesNotContain("hunter2", page.DocumentElement.OuterHtml);
        Assert.Null(page.QuerySelector("main button"));
    }

    [Theory]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    [InlineData("Origin", "http://elsewhere.test")]
    [InlineData("Origin", "null")]
    public async Task A_form_from_another_site_is_neither_shown_nor_offered_again(string header, string value)
    {
        var team = await app.NewTeamAsync();
        team.Analyst.Client.DefaultRequestHeaders.Add(header, value);

        var page = await PostStaleAsync(team, Fields);

        Assert.Null(page.QuerySelector("main :is(textarea, input, button)"));
    }

    [Fact]
    public async Task An_edit_to_a_record_restricted_meanwhile_hands_back_the_text()
    {
        var team = await app.NewTeamAsync();
        var id = await team.AddRecordAsync();
        await team.RestrictRecordAsync(id);

        var page = await team.Analyst.PostAsync($"{team.Root}/records/{id}/edit", Fields)
            .RefusedAsync(HttpStatusCode.NotFound);

        Assert.Equal(Typed, page.Field("description"));
    }

    [Fact]
    public async Task A_form_that_cannot_be_read_still_gets_its_error_page()
    {
        var page = await PostStaleAsync(
            await app.NewTeamAsync(), [.. Enumerable.Range(0, 1100).Select(n => ($"f{n}", (object?)"x"))]);

        Assert.Equal(["That could not be read"], page.Texts("h1"));
    }

    private static Task<IDocument> PostStaleAsync(Team team, (string Name, object? Value)[] fields) => team.Analyst.Client
        .PostAsync(
            $"{team.Root}/records/new",
            new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, $"{field.Value}"))
                .Append(new(Person.TokenField, "stale"))))
        .RefusedAsync(HttpStatusCode.BadRequest);
}
