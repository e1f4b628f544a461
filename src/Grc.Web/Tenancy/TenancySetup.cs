namespace Grc.Web.Tenancy;

internal static class TenancySetup
{
    public static void AddTenancy(this IServiceCollection services) =>
        services.AddSingleton<ChangeQueue>().AddScoped<Changes>().AddScoped<Visitor>();
}
