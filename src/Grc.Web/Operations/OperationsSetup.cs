using Grc.Web.Hosting;
using Grc.Web.Import.Wizard;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Grc.Web.Operations;

/// <summary>Health checks, request limits, logs, proxies and telemetry.</summary>
internal static class OperationsSetup
{
    public static void AddOperations(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddHealth();
        services.AddSingleton<FairShare>().AddOptions<RequestSettings>().BindConfiguration("Requests")
            .Validate(requests => requests.QueueLength >= 0, "Requests:QueueLength must be 0 or more.")
            .ValidateOnStart();
        services.AddLogs(configuration);
        services.AddProxies(configuration);
        services.AddTelemetry(configuration);

        services.Configure<KestrelServerOptions>(
            kestrel => (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (BodyLimit.Bytes, false));
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new BodyLimit()));
        // An import is read into memory anyway, and the framework's temporary files would outlast a killed process.
        services.Configure<FormOptions>(forms => forms.MemoryBufferThreshold = UploadLimitAttribute.Bytes);

        // The sign-in cookies are secure under HTTPS by default. These two are not.
        services.AddAntiforgery(antiforgery => antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);
        services.Configure<CookieTempDataProviderOptions>(
            notices => notices.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);
    }
}
