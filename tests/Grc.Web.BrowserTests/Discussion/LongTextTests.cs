namespace Grc.Web.BrowserTests.Discussion;

public class LongTextTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task Show_more_brings_the_rest_in_place_and_editing_never_starts_from_a_beginning()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var (who, text) = (talk.Team.Analyst, string.Concat(Enumerable.Repeat("<< >> ", 10_900)) + "The end");
        List<long> ids = [await talk.PostAsync(who, text)];
        for (var i = 0; i < 8; i++)
        {
            ids.Add(await talk.ReplyAsync(who, ids[0], text));
        }

        var page = await OpenAsync(who, talk.Url()).ReadyAsync();
        await Expect(page.Card(ids[^1])).Not.ToContainTextAsync("The end");
        await page.Card(ids[^1]).GetByText("Show more").ClickAsync();
        await Expect(page.Card(ids[^1])).ToContainTextAsync("The end");
        await Expect(page.Card(ids[^2]).GetByText("Show more")).ToBeVisibleAsync();
        await page.Card(ids[^2]).ChooseAsync("Edit");

        await Expect(page.InlineBox()).ToHaveValueAsync(text);
        await page.AssertNotReloadedAsync();
    }
}
