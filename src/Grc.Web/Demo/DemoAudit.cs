using System.Text;
using Comments;
using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Demo;

/// <summary>A made-up audit that is under way, with two outside firms.</summary>
internal static class DemoAudit
{
    public const string North = "north-audit", South = "south-audit";

    private static readonly (string On, string What, string? Owner, int DueInDays, string? Answer)[] Requests =
    [
        ("AUD-07", "the risk register", "admin", -24, "risk-register.csv"),
        ("DP-3", "the latest restore test", "analyst", -21, "restore-test.csv"),
        ("ID-1", "the list of people who left this year", "analyst", -20, "leavers.csv"),
        ("SU-1", "the supplier register", "admin", -18, "suppliers.csv"),
        ("DP-2", "the key rotation record", "analyst", -3, null),
        ("SU-2", "last year’s review of the payroll provider", "admin", -1, null),
        ("ID-3", "the last two access reviews", "analyst", 1, null),
        ("DP-1", "three examples of labelled documents", "admin", 6, null),
        ("AUD-07", "the training attendance sheet", null, 13, null),
    ];

    private static DateOnly Today => DateOnly.FromDateTime(DateTime.UtcNow);

    public static Task AddFirmsAsync(GrcDb db, DemoPeople people, Dictionary<string, long> ids)
    {
        db.AddRange(
            new Firm { Key = North, Name = "North Audit", EndsOn = Today.AddYears(1) },
            new Firm { Key = South, Name = "South Audit", EndsOn = Today.AddYears(1) },
            new RecordShare { FirmKey = North, RecordId = ids["ACC-01"] },
            new RecordShare { FirmKey = North, RecordId = ids["AUD-07"] },
            new RecordShare { FirmKey = South, RecordId = ids["ACC-01"] },
            new FirmContact { FirmKey = North, MemberId = CommentUsers.MemberIdOf(people.Admin.Id) },
            new FirmContact { FirmKey = North, MemberId = CommentUsers.MemberIdOf(people.Analyst.Id) },
            new FirmContact { FirmKey = South, MemberId = CommentUsers.MemberIdOf(people.Admin.Id) });
        return db.SaveChangesAsync();
    }

    /// <summary>It comes before the demo's other discussions, so that the log's times never go back.</summary>
    public static async Task WriteAsync(
        Discussions discussions, DemoPeople people, CommentUser north, CommentUser south, Dictionary<string, long> ids)
    {
        var behind = TimeSpan.FromDays(29);
        Dictionary<string, long> threads = [];
        foreach (var (on, what, owner, dueInDays, answer) in Requests)
        {
            DemoClock.SetBack(behind -= TimeSpan.FromHours(5));
            var request = new CommentDraft($"Please send {what}.") { Assignee = owner, Due = Today.AddDays(dueInDays) };
            var type = on == "AUD-07" ? RecordComments.Key : RequirementComments.Key;
            var id = threads[on] = await discussions.PostDraftAsync(north, type, ids[on], request);
            if (answer is not null)
            {
                DemoClock.SetBack(behind -= TimeSpan.FromHours(3));
                var reply = new CommentDraft("Here it is.") { Files = [MadeUpFile(answer)] };
                await discussions.ReplyDraftAsync(owner == "admin" ? people.Admin : people.Analyst, id, reply);
                DemoClock.SetBack(behind -= TimeSpan.FromHours(2));
                await discussions.CloseAsync(north, id);
            }
        }

        DemoClock.SetBack(behind -= TimeSpan.FromHours(2));
        await discussions.DiscussInternallyAsync(
            people.Analyst, threads["DP-2"], "@admin two of the keys were rotated a month late. I will say so in our answer.");
        DemoClock.SetBack(behind - TimeSpan.FromHours(2));
        await discussions.PostDraftAsync(
            south, RecordComments.Key, ids["ACC-01"], new("Who approved this version of the policy?") { Assignee = "admin" });
    }

    private static FormFile MadeUpFile(string name)
    {
        var bytes = Encoding.UTF8.GetBytes($"Note\nThis stands for {name} and is made up.\n");
        return new(new MemoryStream(bytes), 0, bytes.Length, "files", name);
    }
}
