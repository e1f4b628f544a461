using Comments;
using Comments.Core;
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
/// Made-up tenants whose threads are chains of five 200-character comments, like the peers', with a valid log.
/// </summary>
internal sealed class Seed(GrcDb db)
{
    public const string Password = "benchmark-password";
    public const string RareWord = "deadline";
    public const int ThreadLength = 5;

    public static readonly string Body = string.Concat(Enumerable.Repeat("evidence, ", 20));

    public static readonly (string Slug, int Threads)[] Small = [("plain", 1_000)];

    /// <summary>50 tenants and 1,000,000 comments.</summary>
    public static readonly (string Slug, int Threads)[] Large =
        [.. Small, ("wide", 20_000), ("long", 10_000), .. Enumerable.Range(0, 47).Select(n =>
            ($"other-{n}", n == 0 ? 3_630 : 3_595))];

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
        if (db.Database.IsNpgsql())
        {
            db.Database.SetCommandTimeout(TimeSpan.FromMinutes(10));
            await db.Database.ExecuteSqlRawAsync(
                "SELECT setval('comments_id_seq', max(id)), setval('comment_notifications_id_seq', max(id)) FROM comments");
            await db.Database.ExecuteSqlRawAsync("VACUUM ANALYZE");
        }

        return true;
    }

    private void AddThread(List<object> rows, SeededTenant tenant, int number, DateTime at)
    {
        List<Comment> thread = [];
        for (var depth = 0; depth < ThreadLength; depth++)
        {
            var (author, now) = (tenant.Members[(number + depth) % tenant.Members.Count], at.AddSeconds(depth));
            var body = number % 500 == 7 && depth == 3 ? $"{Body[..^RareWord.Length]}{RareWord}" : Body;
            var key = Guid.NewGuid().ToString("N");
            var comment = depth == 0
                ? Comment.Start(author, tenant.Parents[number % tenant.Parents.Count], body, key, now)
                : thread[^1].Reply(author, body, key, now);
            typeof(Comment).GetProperty(nameof(Comment.Id))!.SetValue(comment, ++_lastId);
            thread.Add(comment);
            comment.ThreadId = thread[0].Id;
            comment.IsNews = true;
            thread[0].NoteNews(comment);
        }

        foreach (var comment in thread)
        {
            var author = new CommentUser(comment.TenantId, comment.CreatedBy);
            rows.Add(comment);
            rows.Add(CommentVersion.Of(comment));
            rows.Add(tenant.Head.Append(LogEvent.CommentCreated, comment, author, comment.CreatedAt));
            if (comment.ParentId is null)
            {
                rows.Add(tenant.Head.Append(LogEvent.CommentOpened, comment, author, comment.CreatedAt));
            }
        }

        foreach (var member in tenant.Members)
        {
            rows.Add(new ThreadFollow { TenantId = member.TenantId, ThreadId = thread[0].Id, UserId = member.Id });
        }

        // Everybody has read all but their last ten notifications.
        rows.Add(new Notification
        {
            Id = thread[^1].Id,
            TenantId = tenant.Head.TenantId,
            UserId = thread[0].CreatedBy,
            Kind = NotificationKind.Reply,
            ActorId = thread[^1].CreatedBy,
            CommentableType = thread[0].CommentableType,
            CommentableId = thread[0].CommentableId,
            CommentId = thread[^1].Id,
            CreatedAt = at,
            ReadAt = number < tenant.Threads - 30 ? at : null,
        });
    }

    private async Task<SeededTenant> AddTenantAsync(string slug, int threads)
    {
        db.TenantId = slug;
        db.Add(new Tenant { Id = slug, Name = "Benchmark" });
        var members = Enumerable.Range(0, 3).Select(n =>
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
            return db.Add(
                new Member { AccountId = account.Id, Handle = $"member{n}", Role = n == 0 ? Role.Admin : Role.Analyst }).Entity;
        }).ToList();
        var record = db.Add(new Record().Describe("REC-1", "Record", RecordKind.Policy, "Made up.")).Entity;
        await db.SaveChangesAsync();
        db.Add(
            new ParentFollow { TenantId = slug, CommentableType = RecordComments.Key, CommentableId = record.Id, UserId = $"{members[0].Id}" });
        var parents = slug == "wide"
            ? await AddLinkedRequirementsAsync(record, members[1])
            : [new(RecordComments.Key, record.Id)];
        await db.SaveChangesAsync();
        db.ChangeTracker.Clear();
        return new SeededTenant(
            new LogHead { TenantId = slug, FoldedBy = int.MaxValue },
            members.ConvertAll(member => new CommentUser(slug, $"{member.Id}")),
            parents,
            threads);
    }

    /// <summary>
    /// 1,189 requirements in 20 families. Four families are restricted, and the analyst is let into two.
    /// </summary>
    private async Task<List<ParentKey>> AddLinkedRequirementsAsync(Record record, Member analyst)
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
        return requirements.ConvertAll(requirement => new ParentKey(RequirementComments.Key, requirement.Id));
    }

    private sealed record SeededTenant(LogHead Head, List<CommentUser> Members, List<ParentKey> Parents, int Threads);
}
