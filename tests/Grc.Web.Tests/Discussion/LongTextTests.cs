using Comments;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

/// <summary>With a database of their own, since each redaction in another test would rewrite all of this text.</summary>
public class LongTextTests(GrcApp app) : IClassFixture<GrcApp>
{
    [Theory]
    [InlineData("word ")]
    [InlineData("<\"")]
    [InlineData("http://a.b/𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷 ")]
    [InlineData("👩🏽‍💻")]
    public async Task Three_hundred_longest_replies_make_a_page_under_4_MB_on_which_ordinary_comments_stay_whole(string piece)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (who, text) = (talk.Team.Admin, string.Concat(Enumerable.Repeat(piece, 65_535 / piece.Length)));
        var ids = await talk.Team.InScopeAsync(services => services.GetRequiredService<Discussions>().ImportAsync(
            new(talk.Team.Slug, $"{who.MemberId}", IsModerator: true), "record", talk.Id,
            Enumerable.Range(0, 301).Select(n => new ImportedComment($"{n}", $"{who.MemberId}", DateTimeOffset.UnixEpoch, text)
            {
                ReplyTo = n == 0 ? null : "0",
            })));
        string[] ordinary = [new('a', 3000), new('b', 8000), new('c', 20_000)];
        foreach (var body in ordinary)
        {
            await talk.ReplyAsync(who, ids["0"], body);
        }

        var response = await who.GetAsync(talk.Url());

        Assert.InRange((await response.Content.ReadAsByteArrayAsync()).Length, 1, 4_000_000);
        var cards = (await response.HtmlAsync()).QuerySelectorAll(".cm-card");
        Assert.Equal(ordinary, cards.Skip(301).Select(card => card.QuerySelector(".cm-body")!.TextContent));
        var (cut, beginning) = (cards[300], cards[300].QuerySelector(".cm-body")!.TextContent.TrimEnd('…'));
        Assert.StartsWith(beginning, text, StringComparison.Ordinal);
        Assert.Equal(0, piece.Length == 7 ? beginning.Length % 7 : 0);
        Assert.All(cut.QuerySelectorAll(".cm-body a"), link => Assert.Equal(piece.Trim(), link.TextContent));
        Assert.Equal(
            text,
            (await who.PageAsync(cut.QuerySelector(".cm-more")!.GetAttribute("href")!)).QuerySelector(".cm-body")!.TextContent);
        var whole = await talk.Team.InScopeAsync(
            services => services.GetRequiredService<Discussions>()
                .GetThreadAsync(new(talk.Team.Slug, $"{who.MemberId}"), ids["0"]));
        Assert.Equal(301, whole.Comments.Count(comment => comment.Body == text));
    }
}
