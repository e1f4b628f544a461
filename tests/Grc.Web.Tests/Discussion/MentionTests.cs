using System.Net.Http.Json;

namespace Grc.Web.Tests.Discussion;

public class MentionTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("_@sob_ please look", "O'Brien")]
    [InlineData("@\u2068sob\u2069 please look", "O'Brien-Hale")]
    public async Task A_mention_in_emphasis_or_with_invisible_marks_is_told_and_found_by_either_half_of_the_name(
        string body, string sought)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var named = await talk.Team.AddMemberAsync("sob", "Siobhán O’Brien-Hale");

        var id = await talk.PostAsync(talk.Team.Admin, body);

        var page = await named.PageAsync($"{talk.Comments}?mentioned=true&q={Uri.EscapeDataString(sought)}");
        Assert.Equal([id], Talk.Ids(page, ".cm-thread"));
    }

    [Theory]
    [InlineData("@Ana Silva, please look", "@Ana Silva, please look", "silva")]
    [InlineData("@ANA SÍLVA please", "@Ana Silva please", "silva")]
    [InlineData("@Ana Silva Costa please", "@Ana Silva Costa please", "costa")]
    [InlineData("@ana Silvan said so", "@Ana Other Silvan said so", "ana")]
    [InlineData("@Ana Other please", "@Ana Other please", "ana")]
    [InlineData("@Ana Silva and @ana please", "@Ana Silva and @Ana Other please", "ana silva")]
    [InlineData("@Ana Twin please", "@Ana Twin please", "")]
    public async Task A_name_typed_in_full_means_that_person_and_not_whoever_has_its_first_word_as_a_handle(
        string typed, string shown, string told)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        Dictionary<string, Person> people = [];
        foreach (var (handle, name) in
            new[] { ("ana", "Ana Other"), ("silva", "Ana Silva"), ("costa", "Ana Silva Costa"), ("twin1", "Ana Twin"), ("twin2", "Ana Twin") })
        {
            people[handle] = await talk.Team.AddMemberAsync(handle, name);
        }

        var card = await talk.CardAsync(talk.Team.Admin, await talk.PostAsync(talk.Team.Admin, typed));

        Assert.Equal(shown, card.Text(".cm-body"));
        Assert.Equal(told is "", card.Owner!.Text(".cm-notice")?.Contains("Not notified: @Ana Twin.") == true);
        foreach (var (handle, person) in people)
        {
            Assert.Equal(told.Split(' ').Contains(handle), (await talk.InboxAsync(person)).Length > 0);
        }
    }

    [Fact]
    public async Task Only_active_members_who_may_see_the_parent_are_offered_by_name_or_handle()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var team = talk.Team;
        var (emile, gone) = (await team.AddMemberAsync("ez", "Émile Zed"), await team.AddMemberAsync("gone", "Al Gone"));
        await team.RestrictRecordAsync(talk.Id, team.Analyst, emile, gone);
        await team.DeactivateAsync(gone);
        async Task<IEnumerable<string>> OfferedAsync(string typed) =>
            (await team.Analyst.Client.GetFromJsonAsync<Dictionary<string, string>[]>($"{talk.Comments}/people?{talk.Scope}&q={typed}"))!
                .Select(person => person["handle"]).Order();

        Assert.Equal(["admin", "analyst", "ez"], await OfferedAsync(""));
        Assert.Equal(["ez"], await OfferedAsync("émi"));
        Assert.Equal(["ez"], await OfferedAsync("EZ"));
        Assert.Empty(await OfferedAsync("col"));
    }

    [Fact]
    public async Task A_mention_stays_plain_text_and_is_highlighted_and_told_but_an_address_is_none()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        const string Text = "Ask (@Colleague), not help@admin.test or https://example.test/@admin.";

        var id = await talk.PostAsync(talk.Team.Analyst, Text);

        var card = await talk.CardAsync(talk.Team.Analyst, id);
        Assert.Equal(Text, Assert.Single(await talk.StoredAsync()).Body);
        Assert.Equal("@Col League", Assert.Single(card.QuerySelectorAll(".cm-mention")).TextContent);
        Assert.Null(card.Owner!.QuerySelector(".cm-notice"));
        Assert.Equal("@Colleague", card.QuerySelector(".cm-mention")!.GetAttribute("title"));
        Assert.Equal(["Ana Lyst mentioned you on POL-1 Access policy"], await talk.InboxAsync(talk.Team.Colleague));
        Assert.Empty(await talk.InboxAsync(talk.Team.Admin));
    }

    [Theory]
    [InlineData("@admin/@colleague")]
    [InlineData("请@admin确认，＠ｃｏｌｌｅａｇｕｅ님")]
    public async Task Mentions_beside_other_text_all_reach_their_people(string text)
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var card = await talk.CardAsync(talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst, text));

        Assert.Equal(["@Ada Admin", "@Col League"], card.Texts(".cm-mention"));
        Assert.Null(card.Owner!.QuerySelector(".cm-notice"));
        Assert.Single(await talk.InboxAsync(talk.Team.Colleague));
        Assert.Single(await talk.InboxAsync(talk.Team.Admin));
    }

    [Fact]
    public async Task The_author_learns_who_could_not_be_told_in_the_same_words_for_every_reason()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, gone) = (talk.Team, await talk.Team.AddMemberAsync("gone", "Al Gone"));
        await team.RestrictRecordAsync(talk.Id, team.Analyst, gone);
        await team.DeactivateAsync(gone);

        var response = await talk.TryPostAsync(team.Analyst, "@admin @colleague @gone @nobody");

        var page = await team.Analyst.PageAsync(response.Location());
        Assert.StartsWith("Not notified: @colleague, @gone, @nobody.", page.QuerySelector(".cm-notice")!.TextContent);
        Assert.Equal("@Ada Admin", Assert.Single(page.QuerySelectorAll(".cm-mention")).TextContent);
        await team.RestrictRecordAsync(talk.Id, team.Colleague);
        Assert.Empty(await talk.InboxAsync(team.Colleague));
    }

    [Fact]
    public async Task An_edit_tells_only_those_newly_mentioned()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, admin, colleague) = (talk.Team.Analyst, talk.Team.Admin, talk.Team.Colleague);
        var id = await talk.PostAsync(author, "@colleague");

        await talk.EditAsync(author, id, "@colleague and @admin");
        await talk.EditAsync(author, id, "Just @admin", version: 2);

        Assert.Single(await talk.InboxAsync(colleague));
        Assert.Single(await talk.InboxAsync(admin));
        Assert.Empty(await talk.ThreadsAsync(colleague, "mentioned=true"));
        Assert.Equal([id], await talk.ThreadsAsync(admin, "mentioned=true"));
    }
}
