using CsCheck;

namespace Grc.Web.Tests.Discussion;

public class RandomReadingTests(SharedApp app) : IClassFixture<SharedApp>
{
    private static readonly Gen<(string Verb, int Who, int Target, int Other)[]> Steps = Gen.Select(
        Gen.OneOf("post", "reply", "reply", "mention", "toggle", "mute", "follow", "draw", "draw", "mark", "mark", "check"),
        Gen.Int[0, 2], Gen.Int[0, 999], Gen.Int[0, 2]).Array[200];

    private static readonly string[] Handles = ["admin", "analyst", "colleague"];

    [Theory]
    [InlineData(1u)]
    [InlineData(2u)]
    public async Task Marks_the_unread_list_and_the_inbox_agree_with_a_naive_model(uint seed)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        Person[] people = [talk.Team.Admin, talk.Team.Analyst, talk.Team.Colleague];
        List<long> threads = [];
        HashSet<long> closed = [];
        Dictionary<(int Who, long Thread), bool> isMuted = [];

        // Each unread comment or notification, which has no comment. A drawn page holds those that it showed.
        List<(int Who, long Thread, long? Comment, int Step)> unread = [];
        Dictionary<(int Who, long Thread), (string Sighting, int Step)> drawn = [];

        void Notify(int actor, long thread, int step, int? mentioned = null) => unread.AddRange(
            from who in Enumerable.Range(0, 3)
            where who != actor && (who == mentioned || !isMuted.GetValueOrDefault((who, thread), true))
            select (who, thread, (long?)null, step));

        async Task CheckAsync(int who)
        {
            var own = unread.FindAll(one => one.Who == who);
            var page = await people[who].PageAsync($"{talk.Comments}?unread=true&status=all&size=all");
            var comments = own.FindAll(one => one.Comment is not null);
            Assert.Equal(comments.Select(one => one.Comment!.Value).Order(), Talk.Ids(page, ".cm-new").Order());
            Assert.Equal(comments.Select(one => one.Thread).Distinct().Order(), Talk.Ids(page, ".cm-thread").Order());
            Assert.Equal($"{comments.Select(one => one.Thread).Intersect(closed).Count()}", page.Text("#cm-filter-Closed span"));
            var lines = (await people[who].PageAsync($"{talk.Team.Root}/inbox?unread=true")).QuerySelectorAll(".cm-lines li");
            Assert.Equal(
                own.Where(one => one.Comment is null).GroupBy(one => one.Thread).OrderByDescending(all => all.Max(one => one.Step))
                    .Select(all => all.Count() > 1 ? $"{all.Count()} new" : null),
                lines.Select(line => line.QuerySelector(".cm-count")?.TextContent));
        }

        foreach (var (step, (verb, who, target, other)) in Steps.Generate(new PCG(seed, seed), null, out _).Index())
        {
            var (person, thread) = (people[who], threads is [] ? 0 : threads[target % threads.Count]);
            if (thread == 0 || verb == "post" || (verb is "reply" or "mention" && !closed.Contains(thread)))
            {
                var (starts, body) = (thread == 0 || verb == "post", verb == "mention" ? $"@{Handles[other]}" : "Text");
                var id = starts ? await talk.PostAsync(person, body) : await talk.ReplyAsync(person, thread, body);
                thread = starts ? id : thread;
                threads = [.. threads.Union([thread])];
                isMuted[(who, thread)] = false;
                isMuted.TryAdd((verb == "mention" ? other : who, thread), false);
                unread.AddRange(Enumerable.Range(0, 3).Where(reader => reader != who).Select(reader => (reader, thread, (long?)id, step)));
                Notify(who, thread, step, verb == "mention" ? other : null);
            }
            else if (verb == "toggle")
            {
                await talk.DoAsync(people[0], thread, closed.Remove(thread) || !closed.Add(thread) ? "reopen" : "close");
                Notify(0, thread, step);
            }
            else if (verb is "mute" or "follow")
            {
                await talk.DoAsync(person, thread, verb);
                isMuted[(who, thread)] = verb == "mute";
            }
            else if (verb == "draw")
            {
                var page = await person.PageAsync($"{talk.Comments}?status=all&size=all");
                threads.ForEach(id => drawn[(who, id)] = (page.QuerySelector($"#thread-{id} [name=selected]")!.GetAttribute("value")!, step));
            }
            else if (verb == "mark" && drawn.TryGetValue((who, thread), out var seen))
            {
                await person.PostAsync($"{talk.Comments}/seen", ("selected", seen.Sighting));
                unread.RemoveAll(one => one.Who == who && one.Thread == thread && one.Step < seen.Step);
            }
            else if (verb == "check")
            {
                await CheckAsync(who);
            }
        }

        Assert.NotEmpty(unread);
        foreach (var who in Enumerable.Range(0, 3))
        {
            await CheckAsync(who);
        }
    }
}
