using Comments.Tests.Desk;
using Microsoft.AspNetCore.Http;

namespace Grc.Web.Testing;

internal static partial class Unconnected
{
    private static readonly DbContextOptions<DbContext> Options = OptionsFor<DbContext>();

    private static partial DbContext TwinOf(DbContext original) => (DbContext)Activator.CreateInstance(
        original.GetType(), Options, new Caller(new HttpContextAccessor()) { Tenant = ((DeskDb)original).TenantId })!;
}
