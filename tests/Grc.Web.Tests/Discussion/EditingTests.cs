using Comments.Core;

namespace Grc.Web.Tests.Discussion;

public class EditingTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Only_the_author_edits_and_not_even_an_admin()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst, "Mine");

        foreach (var other in new[] { talk.Team.Admin, talk.Team.Colleague })
        {
            var response = await talk.TryAsync(other, id, "edit", ("body", "Theirs"), ("version", 1));
            await response.AssertKeepsAsync(HttpStatusCode.Forbidden, "Only its author", "Theirs");
            Assert.Null((await talk.CardAsync(other, id)).QuerySelector("[data-action=edit]"));
        }

        Assert.NotNull((await talk.CardAsync(talk.Team.Analyst, id)).QuerySelector("[data-action=edit]"));
        Assert.Equal("Mine", Assert.Single(await talk.StoredAsync()).Body);
    }

    [Fact]
    public async Task An_unchanged_text_is_no_edit()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst, "One\nTwo");

        await talk.EditAsync(talk.Team.Analyst, id, "One\r\nTwo");

        Assert.Null((await talk.CardAsync(talk.Team.Analyst, id)).QuerySelector(".cm-edited"));
        Assert.Equal(2, (await talk.LogAsync()).Count);
    }

    [Fact]
    public async Task The_second_of_two_edits_shows_both_texts_and_overwrites_nothing_until_it_is_sent_again()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        await talk.EditAsync(author, id, "From one tab");

        var response = await talk.TryAsync(author, id, "edit", ("body", "From another"), ("version", 1));

        var page = await response.AssertKeepsAsync(HttpStatusCode.Conflict, "was changed", "From another");
        Assert.Equal("From one tab", page.QuerySelector(".cm-saved:not([hidden]) .cm-body")!.TextContent);
        Assert.Equal("From one tab", Assert.Single(await talk.StoredAsync()).Body);
        await author.SubmitAsync(page, $"{talk.Comments}/{id}/edit");
        Assert.Equal("From another", Assert.Single(await talk.StoredAsync()).Body);
    }

    [Fact]
    public async Task A_close_during_an_edit_leaves_both_standing_and_does_not_itself_show_as_edited()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));

        await talk.DoAsync(talk.Team.Admin, id, "close");
        Assert.Null((await talk.CardAsync(author, id)).QuerySelector(".cm-edited"));
        await talk.EditAsync(author, id, "Begun before the close", version: 1);

        var stored = Assert.Single(await talk.StoredAsync());
        Assert.Equal(
            ("Begun before the close", ThreadStatus.Closed, $"{author.MemberId}"),
            (stored.Body, stored.Status, stored.UpdatedBy));
        Assert.Contains(
            "UTC", (await talk.CardAsync(author, id)).QuerySelector(".cm-edited time")!.GetAttribute("title"));
    }

    [Fact]
    public async Task The_history_shows_every_version_with_the_words_that_changed_to_the_author_and_admins_only()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, other) = (talk.Team.Analyst, talk.Team.Colleague);
        var id = await talk.PostAsync(author, "The password is hunter2, <b>really</b>");
        await talk.EditAsync(author, id, "The password is private, <b>really</b>");
        await talk.EditAsync(author, id, "The password is private,\n<b>really</b> so", version: 2);
        var url = (await talk.CardAsync(author, id)).QuerySelector("a.cm-edited")!.GetAttribute("href")!;

        foreach (var reader in new[] { author, talk.Team.Admin })
        {
            var versions = (await reader.PageAsync(url)).QuerySelectorAll(".cm-history section");
            Assert.Equal(3, versions.Count(version => version.QuerySelector("time") is not null));
            Assert.Equal(
                ("hunter2", "private"),
                (versions[1].QuerySelector("del")!.TextContent, versions[1].QuerySelector("ins")!.TextContent));
            Assert.Equal("The password is hunter2, <b>really</b>", versions[2].QuerySelector(".cm-body")!.TextContent);
        }

        Assert.Equal(HttpStatusCode.Forbidden, (await other.GetAsync(url)).StatusCode);
        Assert.Equal("SPAN", (await talk.CardAsync(other, id)).QuerySelector(".cm-edited")!.TagName);
        foreach (var elsewhere in new[] { talk.Url(), talk.Url(tab: "activity"), $"{talk.Comments}/export" })
        {
            Assert.DoesNotContain("hunter2", await other.Client.GetStringAsync(elsewhere));
        }

        Assert.Empty(await talk.ThreadsAsync(other, "q=hunter2"));
    }
}
