using Comments;
using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Members;
using Grc.Web.Records;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Grc.Web.Demo;

/// <summary>Fills the database with two made-up tenants, once.</summary>
internal static class DemoLoader
{
    public const string Password = "demo-password";

    public static async Task LoadIfOnAsync(IServiceProvider root, CancellationToken cancellationToken)
    {
        await using var scope = root.CreateAsyncScope();
        var services = scope.ServiceProvider;
        var db = services.GetRequiredService<GrcDb>();
        // A real tenant with one of these slugs must never gain an admin whose password is published.
        if (!IsOn(root)
            || await db.Tenants.AnyAsync(tenant => tenant.Id == "acme" || tenant.Id == "globex", cancellationToken))
        {
            return;
        }

        // The accounts and what they discuss arrive together or not at all.
        await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
        await AddTenantAsync(db, "globex", "Globex (made-up demo)");
        var globexAdmin = await AddMemberAsync(services, "admin", "Gus Example", Role.Admin);
        var globexRecord = await DemoContent.AddGlobexAsync(db);

        await AddTenantAsync(db, "acme", "Acme (made-up demo)");
        var people = new DemoPeople(
            await AddMemberAsync(services, "admin", "Alex Sample", Role.Admin),
            await AddMemberAsync(services, "analyst", "Priya Demo", Role.Analyst),
            await AddMemberAsync(services, "auditor", "Tomás Fictive", Role.Analyst),
            await AddMemberAsync(services, "former", "Noor Placeholder", Role.Analyst));
        var items = await DemoContent.AddAcmeAsync(db, people);
        await DemoAudit.AddFirmsAsync(db, people, items);
        var north = await AddMemberAsync(services, "guest", "Nadia Invented", Role.Guest, DemoAudit.North);
        var south = await AddMemberAsync(services, "guest2", "Sol Imaginary", Role.Guest, DemoAudit.South);
        await transaction.CommitAsync(cancellationToken);
        await transaction.DisposeAsync();

        DemoClock.SetBack(TimeSpan.FromDays(30));
        foreach (var slug in new[] { globexAdmin.TenantId, people.Admin.TenantId })
        {
            db.TenantId = slug;
            await services.GetRequiredService<HostLog>().TakeStartingStateAsync(cancellationToken);
        }

        var discussions = services.GetRequiredService<Discussions>();
        await DemoAudit.WriteAsync(discussions, people, north, south, items);
        await DemoDiscussions.WriteAsync(discussions, people, items);

        DemoClock.SetBack(TimeSpan.FromMinutes(10));
        var adminId = CommentUsers.MemberIdOf(people.Admin.Id);
        await DemoContent.ReviseAsync(db, services.GetRequiredService<Changes>(), adminId, items["ACC-01"]);
        await services.GetRequiredService<ChangeMember>()
            .RunAsync(adminId, CommentUsers.MemberIdOf(people.Former.Id), role: null, isActive: false);
        db.TenantId = globexAdmin.TenantId;
        await discussions.PostAsync(
            globexAdmin, RecordComments.Key, globexRecord, "Nobody at Acme can see this thread.", cancellationToken);
    }

    public static void PrintDemoSignInOnceStarted(this WebApplication app)
    {
        if (IsOn(app.Services))
        {
            app.Lifetime.ApplicationStarted.Register(() => Console.WriteLine(
                $"""

                The demo is at {app.Urls.FirstOrDefault()}
                Sign in as admin@acme.test, analyst@acme.test or the outside auditor guest@acme.test, with the password {Password}

                """));
        }
    }

    private static bool IsOn(IServiceProvider services) =>
        services.GetRequiredService<IOptions<AppSettings>>().Value.Demo;

    private static Task<int> AddTenantAsync(GrcDb db, string slug, string name)
    {
        db.TenantId = slug;
        db.Tenants.Add(new Tenant { Id = slug, Name = name });
        return db.SaveChangesAsync();
    }

    private static async Task<CommentUser> AddMemberAsync(
        IServiceProvider services, string handle, string name, Role role, string? firm = null)
    {
        var db = services.GetRequiredService<GrcDb>();
        var email = $"{handle}@{db.TenantId}.test";
        var account = new Account { UserName = email, Email = email, Name = name, IsDemo = true };
        var created = await services.GetRequiredService<UserManager<Account>>().CreateAsync(account, Password);
        if (!created.Succeeded)
        {
            throw new CommandFailedException(
                $"The demo account {email} could not be made: {created.Errors.First().Description}");
        }

        var member = db.Members.Add(new Member { AccountId = account.Id, Handle = handle, Role = role, FirmKey = firm }).Entity;
        await db.SaveChangesAsync();
        return new CommentUser(member.TenantId, CommentUsers.UserIdOf(member.Id), role == Role.Admin) { Firm = firm };
    }
}

internal sealed record DemoPeople(CommentUser Admin, CommentUser Analyst, CommentUser Auditor, CommentUser Former);
