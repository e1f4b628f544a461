using Comments.Threads;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class SearchIndexTests(SharedApp app) : IClassFixture<SharedApp>
{
    private static readonly string[] Words =
        ["deadline", "dead", "Prüfung", "it", "100%", "a_b", "say\"so", "AND", "監査証跡", "😀😀😀", "NEAR(x)", "@analyst", "Lyst", "policy"];

    [Fact]
    public async Task Searches_find_the_same_before_the_index_has_a_text_and_after_through_posts_edits_and_a_redaction()
    {
        var (talk, others, random) = (await Talk.OnNewRecordAsync(app), await Talk.OnNewRecordAsync(app), new Random(7));
        var (team, texts) = (talk.Team, new Dictionary<long, string>());
        string Text() => string.Join(' ', random.GetItems(Words[..^2], 2));
        Task<bool> BuildAsync() => team.InScopeAsync(async services =>
        {
            await services.GetRequiredService<SearchIndex>().BuildAsync(default);
            return true;
        });

        async Task AssertFoundAsync()
        {
            foreach (var sought in Words.Append("dead prufung").Append("\"deadline dead\""))
            {
                var terms = sought switch { "Lyst" => ["@analyst"], "policy" => [], _ => Terms(sought) };
                var page = await team.Admin.PageAsync(
                    $"{talk.Comments}?size=all&sort=created-oldest&q={Uri.EscapeDataString(sought)}");
                Assert.Equal(
                    texts.Keys.Where(id => terms.All(Fold(texts[id]).Contains)), Talk.Ids(page, ".cm-thread"));
            }
        }

        for (var version = 1; version <= 3; version++)
        {
            foreach (var id in texts.Keys.Take(4).ToList())
            {
                await talk.EditAsync(team.Admin, id, texts[id] = $"{Text()} {version}", version - 1);
            }

            for (var more = 0; more < 8; more++)
            {
                var text = Text();
                texts[await talk.PostAsync(team.Admin, text)] = text;
                await others.PostAsync(others.Team.Admin, Text());
            }

            await AssertFoundAsync();
            await BuildAsync();
            await AssertFoundAsync();
        }

        var secret = await talk.PostAsync(team.Admin, "zqxjkv");
        await BuildAsync();
        Task<List<long>?> CandidatesAsync() =>
            team.InScopeAsync(services => services.GetRequiredService<SearchIndex>().CandidatesAsync(["qxjk"], default));
        Assert.Equal(TestDatabase.Provider == DatabaseProvider.Sqlite ? [secret] : null, await CandidatesAsync());
        await team.RedactAsync(secret);
        texts[secret] = "";
        await BuildAsync();
        Assert.Empty(await CandidatesAsync() ?? []);
        await AssertFoundAsync();
    }

    private static string Fold(string text) => text.ToLowerInvariant().Replace('ü', 'u');

    private static string[] Terms(string sought) => sought[0] == '"' ? [sought.Trim('"')] : Fold(sought).Split(' ', '"');
}
