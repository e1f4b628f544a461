using Grc.Web.Accounts;
using Grc.Web.Accounts.Keys;
using Grc.Web.Accounts.SignIns;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Demo;
using Grc.Web.Discussion;
using Grc.Web.Errors;
using Grc.Web.Forms;
using Grc.Web.Hosting;
using Grc.Web.Members;
using Grc.Web.Operations;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Grc.Web.Tokens;

namespace Grc.Web.Setup;

/// <summary>Puts the app together: the list of features, and the request pipeline.</summary>
internal static class Startup
{
    public static AppRunner Runner(string[] settings) =>
        new(overrides => CreateBuilder([.. settings, .. overrides]), PrepareDatabaseAsync);

    public static WebApplicationBuilder CreateBuilder(string[] settings)
    {
        // The content root is beside the program, so that it runs from any working directory.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { Args = settings, ContentRootPath = AppContext.BaseDirectory });
        new UnknownSettingsCheck(KnownSettings.Names).Run(builder.Configuration);
        builder.WebHost.UseStaticWebAssets();

        var services = builder.Services;
        services.AddOptions<AppSettings>().Bind(builder.Configuration).ValidateOnStart();
        services.AddDemo(builder.Configuration);
        services.AddDatabase(builder.Configuration);
        services.AddSecurityHeaders();
        services.AddCompression();
        services.AddTenancy();
        services.AddAccounts(builder.Configuration);
        services.AddDiscussion();
        services.AddMembers();
        services.AddRecords();
        services.AddRequirements();
        services.AddTokens();
        services.AddFeatureControllers();
        services.AddForms();
        services.AddOperations(builder.Configuration);
        return builder;
    }

    public static void UsePipeline(WebApplication app)
    {
        app.UseProxies();
        app.UseCompression();
        app.UseExceptionHandler("/error/500");
        app.UseStatusCodePagesWithReExecute("/error/{0}");
        app.Use(DatabaseFailure.CancelledIfAbortedAsync);
        app.UseSecurityHeaders(SecurityHeaders.Policy);
        app.UseRouting();
        app.UseRateLimiter();
        app.UseTokensOnTheApi();
        app.UseFormGuard();
        app.UseAuthentication();
        app.UseTenantFromRoute();
        app.UseMiddleware<FairShare>();
        app.Use(SignInCookie.NoteRenewalAsync);
        app.UseAuthorization();
        app.MapHealth();
        app.MapStaticAssets().ShortCircuit();
        app.MapControllers().WithStaticAssets();
        // The error page skips authentication, which needs the database and may be the very thing that failed.
        app.MapControllerRoute("error", ErrorsController.Pattern, new { controller = "Errors", action = "Show" })
            .WithStaticAssets().ShortCircuit();
        app.PrintDemoSignInOnceStarted();
    }

    private static Task<string?> PrepareDatabaseAsync(IServiceProvider services, CancellationToken cancellationToken) =>
        DatabaseSetup.PrepareAsync(
            services,
            addFirstRows: async () =>
            {
                await KeySetup.PrepareAsync(services, cancellationToken);
                await TimeZoneCheck.RequireTenantsZonesAsync(services, cancellationToken);
                await DemoLoader.LoadIfOnAsync(services, cancellationToken);
                await StartingStates.TakeMissingAsync(services, cancellationToken);
            },
            cancellationToken);
}
