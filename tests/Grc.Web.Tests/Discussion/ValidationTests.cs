namespace Grc.Web.Tests.Discussion;

public class ValidationTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("")]
    [InlineData("   ")]
    [InlineData("\n\n\t")]
    [InlineData("\u00a0\u2003")]
    [InlineData("\u200b\u200d\ufeff\u2060")]
    public async Task A_blank_comment_reply_or_edit_is_refused(string blank)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst, "Kept"));

        await (await talk.TryPostAsync(author, blank)).AssertKeepsAsync(HttpStatusCode.BadRequest, "required", blank);
        await (await talk.TryAsync(author, id, "replies", ("body", blank))).AssertKeepsAsync(
            HttpStatusCode.BadRequest, "required", blank);
        await (await talk.TryAsync(author, id, "edit", ("body", blank), ("version", 1))).AssertKeepsAsync(
            HttpStatusCode.BadRequest, "required", blank);

        Assert.Equal("Kept", Assert.Single(await talk.StoredAsync()).Body);
    }

    [Fact]
    public async Task The_longest_comment_is_kept_whole_and_a_longer_one_is_handed_back_whole()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var longest = $"{string.Concat(Enumerable.Repeat("語𠮷\n", 21_844))}end";

        await talk.PostAsync(talk.Team.Analyst, longest.Replace("\n", "\r\n"));
        var response = await talk.TryPostAsync(talk.Team.Analyst, $"{longest}!");

        await response.AssertKeepsAsync(
            HttpStatusCode.BadRequest, "65,536 characters, and the limit is 65,535", $"{longest}!");
        Assert.Equal(longest, Assert.Single(await talk.StoredAsync()).Body);
    }

    [Fact]
    public async Task Pasted_text_loses_its_control_characters_and_keeps_its_indentation_and_markup_as_text()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        const string Markup = "<script>alert(1)</script> &amp; **bold** </textarea>";

        var id = await talk.PostAsync(talk.Team.Analyst, $"    indented\0\a\vnext\rlast\t{Markup}\u001f");

        var body = (await talk.CardAsync(talk.Team.Admin, id)).QuerySelector(".cm-body")!;
        Assert.Equal($"    indented\nnext\nlast\t{Markup}", body.TextContent);
        Assert.Empty(body.Children);
    }

    [Fact]
    public async Task A_stale_antiforgery_token_saves_nothing_and_gives_a_form_that_works()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = talk.Team.Analyst;
        var page = await author.PageAsync(talk.Url());
        page.QuerySelector($".cm-editor [name={Person.TokenField}]")!.SetAttribute("value", "stale");

        var retry = await (await author.SubmitAsync(page, "", "My text")).AssertKeepsAsync(
            HttpStatusCode.BadRequest, "expired", "My text");
        Assert.Empty(await talk.StoredAsync());
        await author.SubmitAsync(retry, talk.Comments);

        Assert.Equal("My text", Assert.Single(await talk.StoredAsync()).Body);
    }

    [Fact]
    public async Task A_post_after_the_sign_in_has_ended_hands_the_text_back()
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var response = await talk.TryPostAsync(app.SignedOut(), "My text");

        await response.AssertKeepsAsync(HttpStatusCode.Unauthorized, "signed out", "My text");
        Assert.Empty(await talk.StoredAsync());
    }

    [Fact]
    public async Task An_oversized_post_is_refused_with_the_limit()
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var response = await talk.TryPostAsync(talk.Team.Analyst, new string('x', 2_000_000));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("65,535", await response.Content.ReadAsStringAsync());
        Assert.Empty(await talk.StoredAsync());
    }

    [Fact]
    public async Task Writes_and_exports_past_the_rate_limit_are_refused_for_that_member_alone()
    {
        await using var strict =
            new GrcApp { Settings = { ["Comments:WritesPerMinute"] = "2", ["Comments:ExportsPerMinute"] = "1" } };
        var talk = await Talk.OnNewRecordAsync(strict);
        var author = talk.Team.Analyst;
        await talk.ReplyAsync(author, await talk.PostAsync(author));

        var third = await talk.TryPostAsync(author, "Too soon");
        await talk.PostAsync(talk.Team.Colleague);

        await third.AssertKeepsAsync(HttpStatusCode.TooManyRequests, "2 changes a minute", "Too soon");
        Assert.NotNull(third.Headers.RetryAfter);
        Assert.Equal(3, (await talk.StoredAsync()).Count);
        Assert.Equal(HttpStatusCode.OK, (await author.GetAsync($"{talk.Comments}/export")).StatusCode);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await author.GetAsync($"{talk.Comments}/export")).StatusCode);
    }
}
