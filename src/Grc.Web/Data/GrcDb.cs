using Comments;
using Grc.Web.Accounts;
using Grc.Web.Accounts.SignIns;
using Grc.Web.Members;
using Grc.Web.Members.Invitations;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Grc.Web.Tokens;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Grc.Web.Data;

/// <summary>The one database context. Each provider has a subclass that owns its migrations.</summary>
internal abstract class GrcDb(DbContextOptions options) : IdentityUserContext<Account>(options), ICommentsDbContext
{
    /// <summary>The tenant whose rows can be read and written. Until it is set, there are none.</summary>
    public string? TenantId { get; set; }

    /// <summary>Which database this is, for a message to the operator.</summary>
    public virtual string Place => $"{Database.GetDbConnection().Database} on {Database.GetDbConnection().DataSource}";

    public DbSet<Tenant> Tenants => Set<Tenant>();

    public DbSet<SignIn> SignIns => Set<SignIn>();

    public DbSet<Member> Members => Set<Member>();

    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();

    public DbSet<Firm> Firms => Set<Firm>();

    public DbSet<FirmContact> FirmContacts => Set<FirmContact>();

    public DbSet<Record> Records => Set<Record>();

    public DbSet<RecordLink> RecordLinks => Set<RecordLink>();

    public DbSet<RecordGrant> RecordGrants => Set<RecordGrant>();

    public DbSet<RecordShare> RecordShares => Set<RecordShare>();

    public DbSet<Library> Libraries => Set<Library>();

    public DbSet<Requirement> Requirements => Set<Requirement>();

    public DbSet<RequirementGrant> RequirementGrants => Set<RequirementGrant>();

    /// <summary>The ids of the requirements that a firm's records link to. Requirements may not use Records.</summary>
    public IQueryable<long> LinkedFromRecordsOf(string firm) =>
        from share in RecordShares
        where share.FirmKey == firm
        join link in RecordLinks on share.RecordId equals link.RecordId
        select link.RequirementId;

    public IQueryable<string> FirmsWithRecordsLinkedTo(IQueryable<long> requirementIds) => (
        from link in RecordLinks
        where requirementIds.Contains(link.RequirementId)
        join share in RecordShares on link.RecordId equals share.RecordId
        select share.FirmKey).Distinct();

    /// <summary>For an optional write. Returns false instead of throwing while the database is busy or read-only.</summary>
    public async Task<bool> TryWriteAsync(TimeSpan timeout, Func<Task> write)
    {
        var previousTimeout = Database.GetCommandTimeout();
        Database.SetCommandTimeout(timeout);
        try
        {
            await write();
            return true;
        }
        catch (Exception failure) when (Drivers.FailureBehind(failure) is not null)
        {
            return false;
        }
        finally
        {
            Database.SetCommandTimeout(previousTimeout);
        }
    }

    public override int SaveChanges(bool acceptAllChangesOnSuccess)
    {
        TenantIsolation.GuardChanges(this);
        return base.SaveChanges(acceptAllChangesOnSuccess);
    }

    public override Task<int> SaveChangesAsync(
        bool acceptAllChangesOnSuccess, CancellationToken cancellationToken = default)
    {
        TenantIsolation.GuardChanges(this);
        return base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.ApplyConfigurationsFromAssembly(typeof(GrcDb).Assembly);
        TenantIsolation.AddFilters(builder, this);
        SchemaConventions.Apply(builder.Model, Database.IsSqlServer());
        builder.AddComments(this);
    }
}
