using Grc.Web.Accounts;
using Grc.Web.Tenancy;

namespace Grc.Web.Tokens;

internal static class TokenSetup
{
    public static void AddTokens(this IServiceCollection services) =>
        services.AddScoped<ChangeTokens>().AddScoped<TokenCheck>().AddScoped<IApiTokenCounter, ApiTokenCounter>();

    public static void UseTokensOnTheApi(this IApplicationBuilder app) =>
        app.UseWhen(context => TenantRoute.IsApi(context.Request.Path), api => api.UseMiddleware<TokenCheck>());
}
