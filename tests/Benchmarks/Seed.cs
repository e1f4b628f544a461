using System.Security.Cryptography;
using Comments;
using Comments.Core;
using Comments.Files;
using Comments.Inbox;
using Comments.Threads;
using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Identity;

namespace Benchmarks;

/// <summary>
/// Made-up tenants whose threads are chains of five 200-character comments, like the peers', with a valid log. Of ten
/// threads, one has an assignee and a due date, one a file, and five are shared with a firm. The last 30 are unread.
/// </summary>
internal sealed class Seed(GrcDb db)
{
    public const string Password = "benchmark-password";
    public const string RareWord = "deadline", OtherRareWord = "waiver";
    public const int Guest = 3;

    /// <summary>An analyst who has never written or read anything.</summary>
    public const int Newcomer = 4;
    public const int ThreadLength = 5;

    public static readonly string Body = Prose.Of(0);

    public static readonly (string Slug, int Threads)[] Small = [("plain", 1_000)];

    /// <summary>50 tenants and 1,000,000 comments.</summary>
    public static readonly (string Slug, int Threads)[] Large =
        [.. Small, ("wide", 20_000), ("long", 10_000), .. Enumerable.Range(0, 47).Select(n =>
            ($"other-{n}", n == 0 ? 3_630 : 3_595))];

    public static readonly (string Slug, int Threads)[] ForPosting =
        [.. Small, .. Enumerable.Range(1, 7).Select(n => ($"other-{n}", 1_000))];

    /// <summary>One tenant of 1,000,000 comments.</summary>
    public static readonly (string Slug, int Threads)[] Huge = [.. Small, ("wide", 200_000)];

    private const string FirmKey = "north";
    private const int Unread = 30;

    private static readonly byte[] FileBytes = "Made up."u8.ToArray();
    private static readonly string FileList = Attachment.ListOf(
        [new(1, Convert.ToHexStringLower(SHA256.HashData(FileBytes)), FileBytes.Length, Attachment.AnyType, "report.txt")])!;

    private readonly string _passwordHash = new PasswordHasher<Account>().HashPassword(null!, Password);
    private long _lastId;

    public static string Email(string tenant, int member) => $"member{member}@{tenant}.test";

    public async Task<bool> WriteAsync((string Slug, int Threads)[] plan)
    {
        List<SeededTenant> tenants = [];
        foreach (var (slug, threads) in plan)
        {
            tenants.Add(await AddTenantAsync(slug, threads));
        }

        await db.Database.OpenConnectionAsync();
        if (db.Database.IsSqlite())
        {
            await db.Database.ExecuteSqlRawAsync("PRAGMA cache_size = -500000");
        }

        // Interleaved, as real traffic would leave them, so that no tenant's rows lie together.
        var turns = tenants.SelectMany(tenant =>
            Enumerable.Range(0, tenant.Threads).Select(n => (tenant, n, At: (n + 0.5) / tenant.Threads)));
        var start = TimeProvider.System.Now().AddDays(-60);
        foreach (var batch in turns.OrderBy(turn => turn.At).Chunk(10_000))
        {
            List<object> rows = [];
            foreach (var (tenant, n, at) in batch)
            {
                AddThread(rows, tenant, n, start.AddSeconds((int)(at * 59 * 86_400)));
            }

            RowWriter.Insert(db, rows);
        }

        RowWriter.Insert(db, tenants.Select(tenant => tenant.Head));
        RowWriter.Insert(db, tenants.SelectMany(tenant => tenant.Members)
            .Select(member => new ReaderPosition { TenantId = member.TenantId, UserId = member.Id, RowsAddedUpTo = _lastId }));
        var tables = new CommentTables(db);
        await UpdateTotals.CountAsync(tables, tables.InEveryTenant<Comment>());
        if (db.Database.IsNpgsql())
        {
            db.Database.SetCommandTimeout(TimeSpan.FromMinutes(10));
            await db.Database.ExecuteSqlRawAsync(
                "SELECT setval('comments_id_seq', max(id)), setval('comment_notifications_id_seq', max(id)),"
                + " setval('comment_files_id_seq', max(id)) FROM comments");
            await db.Database.ExecuteSqlRawAsync("VACUUM ANALYZE");
        }

        return true;
    }

    private static void AddLogged(List<object> rows, LogHead head, Comment comment)
    {
        void Log(string what, Facts? facts = null) =>
            rows.Add(head.Append(what, comment, new(comment.TenantId, comment.CreatedBy), comment.CreatedAt, facts));

        rows.AddRange([comment, CommentVersion.Of(comment)]);
        Log(LogEvent.CommentCreated);
        if (comment.ParentId is null)
        {
            Log(LogEvent.CommentOpened);
        }

        if (comment is { ParentId: null, Firm: { } firm })
        {
            Log(LogEvent.CommentShared, new() { { Facts.Firm, firm } });
        }

        if (comment.Files is { } files)
        {
            var (tenantId, id) = (comment.TenantId, comment.Id);
            Log(LogEvent.CommentAttached);
            rows.AddRange(
            [
                CommentVersion.OfFiles(comment, files),
                new StoredFile { Id = id, TenantId = tenantId, CommentId = id, Place = 1, Size = FileBytes.Length, StoredAt = comment.CreatedAt },
                new FilePart { TenantId = tenantId, FileId = id, Number = 0, Bytes = FileBytes },
            ]);
        }
    }

    private void AddThread(List<object> rows, SeededTenant tenant, int number, DateTime at)
    {
        List<Comment> thread = [];
        var sharing = new Sharing(number % 2 == 0 ? new(FirmKey, "North Audit") : null);
        for (var depth = 0; depth < ThreadLength; depth++)
        {
            var (author, now) = (tenant.Members[(number + depth) % tenant.Members.Count], at.AddSeconds(depth));
            var rare = number % (tenant.Threads / 40) != 7 ? "" : depth switch { 1 => OtherRareWord, 3 => RareWord, _ => "" };
            var body = Prose.Of(_lastId)[..^rare.Length] + rare;
            var key = Guid.NewGuid().ToString("N");
            var comment = depth == 0
                ? Comment.Start(author, tenant.Items[number % tenant.Items.Count], body, key, now, sharing)
                : thread[^1].Reply(author, body, key, now);
            typeof(Comment).GetProperty(nameof(Comment.Id))!.SetValue(comment, ++_lastId);
            thread.Add(comment);
            comment.ThreadId = thread[0].Id;
            comment.IsNews = true;
            thread[0].RecordPost(comment);
        }

        thread[^1].Attach(number % 10 == 4 ? FileList : null);
        thread.ForEach(comment => AddLogged(rows, tenant.Head, comment));
        if (number % 10 == 6)
        {
            var (author, assignee) = (tenant.Members[number % 3], tenant.Members[number / 10 % 3]);
            thread[0].Assign(assignee.Id, DateOnly.FromDateTime(at).AddDays(30), author, thread[^1].CreatedAt);

            // Its reminders have been given, so that the app does not give thousands while it is measured.
            thread[0].RemindOn = null;
            rows.Add(tenant.Head.Append(
                LogEvent.CommentAssigned, thread[0], author, thread[^1].CreatedAt, new() { { "handle", "" } }));
        }

        // Each thread's author has one notification, and has read all but their last ten.
        var notification = new Notification
        {
            Id = thread[^1].Id,
            TenantId = tenant.Head.TenantId,
            UserId = thread[0].CreatedBy,
            Kind = NotificationKind.Reply,
            ActorId = thread[^1].CreatedBy,
            CommentableType = thread[0].CommentableType,
            CommentableId = thread[0].CommentableId,
            CommentId = thread[^1].Id,
            ThreadId = thread[0].Id,
            CreatedAt = at,
        };
        rows.Add(notification);
        var isRecent = number >= tenant.Threads - Unread;
        foreach (var member in tenant.Members)
        {
            // The last member has read nothing, and the first has skipped one thread in 130.
            var isRead = !isRecent && member != tenant.Members[^1] && (member != tenant.Members[0] || number % 130 != 0);
            var notified = member.Id == notification.UserId ? notification.Id : (long?)null;
            rows.Add(new ThreadReader
            {
                TenantId = member.TenantId,
                ThreadId = thread[0].Id,
                Thread = thread[0],
                UserId = member.Id,
                Subscription = Subscription.Following,
                SeenUpTo = isRead ? thread[^1].Id : 0,
                LastUnreadId = isRead ? null : thread.Last(comment => comment.CreatedBy != member.Id).Id,
                LastNotificationId = notified,
                UnreadNotificationsFrom = isRecent ? notified : null,
                CommentableType = thread[0].CommentableType,
                CommentableId = thread[0].CommentableId,
                Firm = thread[0].Firm,
                Status = thread[0].Status,
                CreatedAt = thread[0].CreatedAt,
                LastActivityAt = thread[0].LastActivityAt,
                DueOn = thread[0].DueOn,
            });
        }
    }

    private async Task<SeededTenant> AddTenantAsync(string slug, int threads)
    {
        db.TenantId = slug;
        db.Add(new Tenant { Id = slug, Name = "Benchmark" });
        db.Add(new Firm { Key = FirmKey, Name = "North Audit", EndsOn = DateOnly.MaxValue });
        var members = Enumerable.Range(0, Newcomer + 1).Select(n =>
        {
            var (email, upper) = (Email(slug, n), Email(slug, n).ToUpperInvariant());
            var account = db.Add(new Account
            {
                Name = $"Made-up Member{n}",
                UserName = email,
                Email = email,
                NormalizedUserName = upper,
                NormalizedEmail = upper,
                PasswordHash = _passwordHash,
            }).Entity;
            var role = n switch { 0 => Role.Admin, Guest => Role.Guest, _ => Role.Analyst };
            var firm = n == Guest ? FirmKey : null;
            return db.Add(new Member { AccountId = account.Id, Handle = $"member{n}", Role = role, FirmKey = firm }).Entity;
        }).ToList();
        var record = db.Add(new Record().Describe("REC-1", "Record", RecordKind.Policy, "Made up.")).Entity;
        await db.SaveChangesAsync();
        db.Add(
            new ItemFollow { TenantId = slug, CommentableType = RecordComments.Key, CommentableId = record.Id, UserId = $"{members[0].Id}" });
        db.Add(new RecordShare { FirmKey = FirmKey, RecordId = record.Id });
        var parents = slug == "wide"
            ? await AddLinkedRequirementsAsync(record, members[1])
            : [new(RecordComments.Key, record.Id)];
        await db.SaveChangesAsync();
        db.ChangeTracker.Clear();
        return new SeededTenant(
            new LogHead { TenantId = slug, FoldedBy = int.MaxValue, ConvertedUpTo = long.MaxValue },
            members[..Guest].ConvertAll(member => new CommentUser(slug, $"{member.Id}")),
            parents,
            threads);
    }

    /// <summary>
    /// 1,189 requirements in 20 families. Four families are restricted, and the analyst is let into two.
    /// </summary>
    private async Task<List<ItemKey>> AddLinkedRequirementsAsync(Record record, Member analyst)
    {
        var library = db.Add(new Library { Name = "Made-up catalog" }).Entity;
        await db.SaveChangesAsync();
        var requirements = Enumerable.Range(0, 1_189)
            .Select(n => new Requirement
            {
                LibraryId = library.Id,
                Depth = n % 60 == 0 ? 0 : n % 4 == 1 ? 1 : 2,
                RestrictedAt = n % 300 == 60 ? DateTime.UtcNow : null,
            }.Describe($"R-{n}", $"Requirement {n}", Body + Body + Body))
            .ToList();
        RequirementTree.Number(requirements);
        db.AddRange(requirements);
        await db.SaveChangesAsync();
        db.AddRange(
            requirements.Select(requirement => new RecordLink { RecordId = record.Id, RequirementId = requirement.Id }));
        db.AddRange(requirements.Where(requirement => requirement.RestrictedAt is not null).Take(2)
            .Select(requirement => new RequirementGrant { RequirementId = requirement.Id, MemberId = analyst.Id }));
        return requirements.ConvertAll(requirement => new ItemKey(RequirementComments.Key, requirement.Id));
    }

    private sealed record SeededTenant(LogHead Head, List<CommentUser> Members, List<ItemKey> Items, int Threads);
}
