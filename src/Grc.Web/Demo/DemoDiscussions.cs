using Comments;
using Grc.Web.Members;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Demo;

/// <summary>Made-up conversations, written in order through the module like any others.</summary>
internal static class DemoDiscussions
{
    private static readonly string[] Preparations =
    [
        "the backup schedule", "the incident list", "the asset inventory", "the change approvals for March",
        "the firewall rule review", "the penetration test summary", "the data retention table", "the visitor log",
        "the laptop encryption report", "the on-call rota", "the board’s security minutes",
    ];

    public static async Task WriteAsync(Discussions discussions, DemoPeople people, Dictionary<string, long> ids)
    {
        var (admin, analyst, auditor, former) = people;
        Task<long> OnRecord(CommentUser who, string reference, string body) =>
            discussions.PostAsync(who, RecordComments.Key, ids[reference], body);
        Task<long> OnRequirement(CommentUser who, string id, string body) =>
            discussions.PostAsync(who, RequirementComments.Key, ids[id], body);

        DemoClock.SetBack(TimeSpan.FromDays(24));
        await OnRecord(former, "RSK-04",
            "The last full restore took eleven hours, and our target is four. Do we change the target or the method?");
        var owner = await OnRecord(former, "ACC-01", "Section 2 still names the old IT manager as the policy’s owner.");
        DemoClock.SetBack(TimeSpan.FromDays(23));
        await discussions.ReplyAsync(admin, owner, "Changed to the role, so it cannot go stale again.");
        await discussions.CloseAsync(admin, owner);

        DemoClock.SetBack(TimeSpan.FromDays(21));
        await discussions.PostAsync(admin, MemberComments.Key, CommentUsers.MemberIdOf(auditor.Id),
            "Internal auditor on loan: deactivate this member once AUD-07 is signed off. Only admins see this note.");

        foreach (var (index, request) in Preparations.Index())
        {
            DemoClock.SetBack(TimeSpan.FromDays(20) - TimeSpan.FromHours(index * 13));
            await OnRecord(auditor, "AUD-07", $"Before North Audit asks: is there a current copy of {request}?");
        }

        DemoClock.SetBack(TimeSpan.FromDays(6));
        var contract = await OnRecord(analyst, "VEN-03", "The contract’s breach clause is in Hebrew. It reads:\n"
            + "הספק יודיע על כל אירוע אבטחה בתוך 24 שעות.\n"
            + "That is notice within 24 hours. Their status page is https://example.com/status.");
        await discussions.CloseAsync(analyst, contract);
        DemoClock.SetBack(TimeSpan.FromDays(5));
        await discussions.ReopenAsync(admin, contract);
        await discussions.ReplyAsync(admin, contract, "Reopening this: the renewal draft says 72 hours.");

        DemoClock.SetBack(TimeSpan.FromDays(4));
        var deep = await OnRecord(auditor, "CTL-12", "Which systems did the last review cover?");
        string[] exchange =
        [
            "All nine on the critical list.", "I count eight sign-offs.", "The ninth is the data warehouse, signed a week late.",
            "Was anybody removed?", "Two former contractors.", "Had they signed in after their end dates?",
            "No. The sign-in log is in the evidence folder.",
        ];
        foreach (var (index, line) in exchange.Index())
        {
            DemoClock.SetBack(TimeSpan.FromDays(4) - TimeSpan.FromHours(index + 1));
            deep = await discussions.ReplyAsync(index % 2 == 0 ? analyst : auditor, deep, line);
        }

        DemoClock.SetBack(TimeSpan.FromDays(3));
        var envelope = await OnRequirement(admin, "ID-4", "The sealed account for the finance system is due for its test. "
            + "This requirement is restricted, so the auditor sees nothing of this thread.");
        await discussions.ReplyAsync(analyst, envelope, "Booked for Thursday.");
        var factor = await OnRequirement(auditor, "ID-2", "Do text messages count as a second factor?");
        DemoClock.SetBack(TimeSpan.FromDays(2));
        await discussions.ReplyAsync(admin, factor, "No: an authenticator app or a hardware key only.");
        await discussions.CloseAsync(auditor, factor);
        await OnRequirement(analyst, "ID-1.1",
            "Three contractors have end dates more than 90 days ahead. I have asked their managers to shorten them.");

        DemoClock.SetBack(TimeSpan.FromHours(7));
        var leavers = await OnRecord(auditor, "ACC-01", "The policy says that leavers lose access “promptly”, "
            + "but ID-1 asks for one working day. Which one do you test against?");
        DemoClock.SetBack(TimeSpan.FromHours(5));
        var answer = await discussions.ReplyAsync(analyst, leavers, "One working day. Last quarter 13 of 14 leavers met it.");
        DemoClock.SetBack(TimeSpan.FromHours(4));
        await discussions.EditAsync(analyst, answer,
            "One working day. Last quarter 14 of 15 leavers met it, and the exception has a ticket.", version: 1);
        DemoClock.SetBack(TimeSpan.FromHours(2));
        await discussions.ReplyAsync(admin, answer, "Then the policy should say so. @analyst, could you draft the new wording?");

        DemoClock.SetBack(TimeSpan.FromMinutes(50));
        var review = await OnRequirement(
            auditor, "ID-3", "@admin the third-quarter review of the billing system has no date on it. When was it signed?");
        DemoClock.SetBack(TimeSpan.FromMinutes(12));
        await discussions.ReplyAsync(analyst, review, "On 2 October. I have added the dated copy to the evidence folder.");
    }
}
