using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Record = Grc.Web.Records.Record;

namespace Grc.Web.Testing;

/// <summary>A new tenant with three made-up members, all signed in.</summary>
internal sealed class Team(GrcApp app)
{
    public GrcApp App => app;

    public string Slug { get; } = $"team-{Guid.NewGuid():N}"[..15];

    public string Root => TenantRoute.PathOf(Slug);

    public Person Admin { get; private set; } = null!;

    public Person Analyst { get; private set; } = null!;

    /// <summary>A second analyst.</summary>
    public Person Colleague { get; private set; } = null!;

    public static async Task<Team> CreateAsync(GrcApp app)
    {
        var team = new Team(app);
        await team.SaveAsync(new Tenant { Id = team.Slug, Name = "Test team" });
        team.Admin = await team.AddMemberAsync("admin", "Ada Admin", Role.Admin);
        team.Analyst = await team.AddMemberAsync("analyst", "Ana Lyst");
        team.Colleague = await team.AddMemberAsync("colleague", "Col League");
        return team;
    }

    public Task<T> InScopeAsync<T>(Func<IServiceProvider, Task<T>> work) => app.InScopeAsync(Slug, work);

    public Task<T> InDbAsync<T>(Func<GrcDb, Task<T>> work) =>
        InScopeAsync(services => work(services.GetRequiredService<GrcDb>()));

    public Task SaveAsync(params object[] newRows) => InDbAsync(db =>
    {
        db.AddRange(newRows);
        return db.SaveChangesAsync();
    });

    public async Task<Person> AddMemberAsync(string handle, string name, Role role = Role.Analyst, string? firm = null)
    {
        var email = $"{handle}@{Slug}.test";
        var account = new Account { UserName = email, Email = email, Name = name, IsHeldByOwner = true };
        var created = await InScopeAsync(
            services => services.GetRequiredService<UserManager<Account>>().CreateAsync(account, Person.Password));
        Assert.Empty(created.Errors);
        var member = new Member { AccountId = account.Id, Handle = handle, Role = role, FirmKey = firm };
        await SaveAsync(member);
        var person = new Person(app, email, name, member.Id);
        await person.SignInAsync();
        return person;
    }

    /// <summary>Adds a firm whose access lasts a year, shares records with it, and returns its one guest.</summary>
    public async Task<Person> AddGuestAsync(string firm, params long[] records)
    {
        var name = $"{char.ToUpperInvariant(firm[0])}{firm[1..]}";
        await SaveAsync(
            new Firm { Key = firm, Name = $"{name} Audit", EndsOn = DateOnly.FromDateTime(DateTime.UtcNow).AddYears(1) });
        await SaveAsync([.. records.Select(id => new RecordShare { FirmKey = firm, RecordId = id })]);
        return await AddMemberAsync(firm, $"Guest {name}", Role.Guest, firm);
    }

    public async Task<long> AddRecordAsync(
        string reference = "POL-1", string title = "Access policy", params long[] linked)
    {
        var record = new Record().Describe(reference, title, RecordKind.Policy, $"About {title}.");
        await SaveAsync(record);
        await SaveAsync([.. linked.Select(id => new RecordLink { RecordId = record.Id, RequirementId = id })]);
        return record.Id;
    }

    /// <summary>
    /// Adds a library from ids in reading order, in which each dot is one level: "A", "A.1", "A.2", "B".
    /// </summary>
    public async Task<Dictionary<string, Requirement>> AddLibraryAsync(params string[] ids)
    {
        var library = new Library { Name = "Test baseline" };
        await SaveAsync(library);
        var requirements = ids
            .Select(id => new Requirement { LibraryId = library.Id, Depth = id.Count('.') }
                .Describe(id, $"Title of {id}", $"Description of {id}."))
            .ToList();
        RequirementTree.Number(requirements);
        await SaveAsync([.. requirements]);
        return requirements.ToDictionary(requirement => requirement.CustomId);
    }

    public async Task RestrictRecordAsync(long id, params Person[] to)
    {
        await InDbAsync(db => db.Records.Where(record => record.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(record => record.RestrictedAt, DateTime.UtcNow)));
        await SaveAsync([.. to.Select(person => new RecordGrant { RecordId = id, MemberId = person.MemberId })]);
    }

    public async Task RestrictRequirementAsync(long id, params Person[] to)
    {
        await InDbAsync(db => db.Requirements.Where(requirement => requirement.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(requirement => requirement.RestrictedAt, DateTime.UtcNow)));
        await SaveAsync(
            [.. to.Select(person => new RequirementGrant { RequirementId = id, MemberId = person.MemberId })]);
    }

    public Task DeactivateAsync(Person person) => InDbAsync(db => db.Members.Where(member => member.Id == person.MemberId)
        .ExecuteUpdateAsync(set => set.SetProperty(member => member.IsActive, false)));
}
