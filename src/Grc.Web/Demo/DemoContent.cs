using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Demo;

/// <summary>The demo's library and records. All of it is made up.</summary>
internal static class DemoContent
{
    private static readonly (string Id, string Title, string Description)[] Baseline =
    [
        ("ID", "Identity and access", "Who can get in, how they prove it, and how access is taken away."),
        ("ID-1", "Joiners, movers and leavers", "a. Give an account only on a manager’s written request.\n"
            + "b. Review a person’s access when their role changes.\n"
            + "c. Disable every account within one working day of a departure."),
        ("ID-1.1", "Contractor accounts", "Give each contractor’s account an end date, at most 90 days ahead."),
        ("ID-1.2", "Shared accounts", "Allow a shared account only where the system offers nothing else, and name its owner."),
        ("ID-2", "Second factor",
            "Ask for a second factor at every sign-in from outside the office network, and always for administrators."),
        ("ID-3", "Access reviews", "Each quarter, the owner of every system:\na. confirms who still needs access;\n"
            + "b. removes the rest within five working days;\nc. keeps the list, the decisions and the date as evidence."),
        ("ID-4", "Emergency access", "Keep one sealed administrator account for each critical system, and test it twice a year."),
        ("DP", "Data protection", "How information is classified, kept and destroyed."),
        ("DP-1", "Classification", "Label information as public, internal or confidential when it is created."),
        ("DP-2", "Encryption", "Encrypt confidential information in transit and at rest, and change the keys each year."),
        ("DP-3", "Backups", "Back up critical systems daily, and prove each quarter that a restore works."),
        ("SU", "Suppliers", "How other companies that touch our information are chosen and watched."),
        ("SU-1", "Checks before signing", "Assess a supplier’s security before any confidential information goes to them."),
        ("SU-2", "Yearly review", "Review each critical supplier once a year, and after any incident."),
    ];

    /// <summary>Returns the ids of the records and requirements by their references.</summary>
    public static async Task<Dictionary<string, long>> AddAcmeAsync(GrcDb db, DemoPeople people)
    {
        var library = db.Libraries.Add(new Library { Name = "Example Security Baseline" }).Entity;
        await db.SaveChangesAsync();
        var requirements = Baseline
            .Select(row => new Requirement { LibraryId = library.Id, Depth = row.Id.Count(letter => letter is '-' or '.') }
                .Describe(row.Id, row.Title, row.Description))
            .ToList();
        RequirementTree.Number(requirements);
        db.Requirements.AddRange(requirements);
        var emergency = requirements.Single(requirement => requirement.CustomId == "ID-4");
        emergency.RestrictedAt = DateTime.UtcNow;
        await db.SaveChangesAsync();
        db.RequirementGrants.Add(new() { RequirementId = emergency.Id, MemberId = CommentUsers.MemberIdOf(people.Analyst.Id) });

        var ids = requirements.ToDictionary(requirement => requirement.CustomId, requirement => requirement.Id);
        await AddAsync(
            "ACC-01", "Access control policy", RecordKind.Policy, "How access is given, reviewed and removed.", "ID");
        await AddAsync(
            "AUD-07", "Annual security audit", RecordKind.Audit, "The external auditor’s requests and our answers.", "");
        await AddAsync("CTL-12", "Quarterly access review", RecordKind.Control,
            "System owners confirm who still needs access.", "ID-3");
        await AddAsync(
            "RSK-04", "A backup that cannot be restored", RecordKind.Risk, "An outage becomes a loss of data.", "DP-3");
        await AddAsync(
            "VEN-03", "Payroll provider", RecordKind.Vendor, "Holds staff names, salaries and bank details.", "SU");
        return ids;

        async Task AddAsync(string reference, string title, RecordKind kind, string description, string linkedFrom)
        {
            ids[reference] = await AddRecordAsync(db, reference, title, kind, description);
            db.RecordLinks.AddRange(requirements
                .Where(requirement => requirement.CustomId.StartsWith(linkedFrom, StringComparison.Ordinal))
                .Select(requirement => new RecordLink { RecordId = ids[reference], RequirementId = requirement.Id }));
            await db.SaveChangesAsync();
        }
    }

    /// <summary>Changes a record after one of its threads was closed.</summary>
    public static async Task ReviseAsync(GrcDb db, Changes changes, long memberId, long recordId)
    {
        await using var change = await changes.BeginAsync(RecordComments.Key, [recordId], CancellationToken.None);
        var record = await db.Records.SingleAsync(row => row.Id == recordId);
        record.Describe(
            record.Reference, record.Title, record.Kind,
            record.Description.Replace("reviewed and", "reviewed each quarter, and"));
        change.MemberId = memberId;
        await change.CommitAsync(new("record_edited", "edited {item}"), recordId);
    }

    public static Task<long> AddGlobexAsync(GrcDb db) =>
        AddRecordAsync(db, "POL-01", "Acceptable use policy", RecordKind.Policy, "What staff may do with company devices.");

    private static async Task<long> AddRecordAsync(
        GrcDb db, string reference, string title, RecordKind kind, string description)
    {
        var record = new Record()
            .Describe(reference, title, kind, $"{description}\n\nThis record, its people and their comments are made up.");
        db.Records.Add(record);
        await db.SaveChangesAsync();
        return record.Id;
    }
}
