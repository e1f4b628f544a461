using Comments.Core;
using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.Extensions.DependencyInjection;
using Record = Grc.Web.Records.Record;

namespace Grc.Web.Tests.Tenancy;

public class TenantIsolationTests(SharedApp app) : IClassFixture<SharedApp>
{
    private static readonly string[] SharedTables =
    [
        "accounts", "account_claims", "account_logins", "account_tokens", "form_submissions", "issued_tokens",
        "protection_keys", "sign_ins", "tenants",
    ];

    [Fact]
    public async Task Every_table_has_the_tenant_filter_unless_it_is_listed_as_shared()
    {
        var model = await app.InScopeAsync(null, services => Task.FromResult(services.GetRequiredService<GrcDb>().Model));

        var unfiltered = model.GetEntityTypes()
            .Where(entity => entity.FindDeclaredQueryFilter(TenantIsolation.Filter) is null);

        Assert.Equal(SharedTables.Order(), unfiltered.Select(entity => entity.GetTableName()).Order());
    }

    [Fact]
    public async Task A_tenant_reads_its_own_rows_and_no_tenant_reads_none()
    {
        var (ours, theirs) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var id = await ours.AddRecordAsync();
        await theirs.AddRecordAsync();

        Assert.Equal([id], await ours.InDbAsync(db => db.Records.Select(record => record.Id).ToListAsync()));
        Assert.Equal(
            0, await app.InScopeAsync(null, services => services.GetRequiredService<GrcDb>().Records.CountAsync()));
    }

    [Fact]
    public async Task Looking_up_by_id_without_the_filter_still_finds_only_the_tenants_own()
    {
        var ((_, ours, _), (_, theirs, _)) = (await Talk.OnLinkedRecordAsync(app), await Talk.OnLinkedRecordAsync(app));
        long[] comments = [await ours.PostAsync(ours.Team.Admin, "Ours"), await theirs.PostAsync(theirs.Team.Admin, "Theirs")];

        Assert.Equal(
            [ours.Id], await ours.Team.InDbAsync(db => db.RequirementsById([ours.Id, theirs.Id]).Select(one => one.Id).ToListAsync()));
        Assert.Equal(["Ours"], await ours.Team.InDbAsync(db => new CommentTables(db).ForIdLookup<Comment>()
            .Where(comment => comments.Contains(comment.Id)).Select(comment => comment.Body).ToListAsync()));
    }

    [Fact]
    public async Task Saving_another_tenants_row_throws_and_changes_nothing()
    {
        var (ours, theirs) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var id = await theirs.AddRecordAsync(title: "Theirs");

        await Assert.ThrowsAsync<InvalidOperationException>(() => ours.InDbAsync(async db =>
        {
            var foreign = await db.Records.IgnoreQueryFilters().SingleAsync(record => record.Id == id);
            foreign.Describe("X", "Ours now", RecordKind.Risk, "");
            return await db.SaveChangesAsync();
        }));

        Assert.Equal("Theirs", (await theirs.InDbAsync(db => db.Records.SingleAsync())).Title);
    }

    [Fact]
    public async Task Saving_with_no_tenant_throws()
    {
        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => app.InScopeAsync(null, services =>
        {
            var db = services.GetRequiredService<GrcDb>();
            db.Add(new Record().Describe("X", "Nobody's", RecordKind.Risk, ""));
            return db.SaveChangesAsync();
        }));

        Assert.Contains("outside the current tenant", refusal.Message);
    }
}
