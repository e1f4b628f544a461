using Microsoft.Net.Http.Headers;
using NetEscapades.AspNetCore.SecurityHeaders.Headers;
using NetEscapades.AspNetCore.SecurityHeaders.Infrastructure;

namespace Grc.Web.Hosting;

/// <summary>The headers on every response.</summary>
internal static class SecurityHeaders
{
    private static readonly HeaderPolicyCollection ForDownloads = AllButContentPolicy();

    public static HeaderPolicyCollection Policy { get; } = AllButContentPolicy()
        .AddContentSecurityPolicy(policy =>
        {
            policy.AddDefaultSrc().Self();
            policy.AddImgSrc().Self().Data();
            policy.AddObjectSrc().None();
            policy.AddBaseUri().None();
            policy.AddFrameAncestors().None();
        });

    /// <summary>Somebody's file comes with a stricter content policy of its own, which must not be replaced.</summary>
    public static void AddSecurityHeaders(this IServiceCollection services) => services.AddSecurityHeaderPolicies()
        .SetPolicySelector(context =>
            context.HttpContext.Response.Headers.ContentSecurityPolicy.Count > 0 ? ForDownloads : context.DefaultPolicy);

    private static HeaderPolicyCollection AllButContentPolicy() => new HeaderPolicyCollection
    {
        [HeaderNames.CacheControl] = new NoStore(),
    }
        .AddFrameOptionsDeny()
        .AddContentTypeOptionsNoSniff()
        // Addresses hold one-time tokens and search terms, and comments link to other sites.
        .AddReferrerPolicySameOrigin()
        .AddCrossOriginOpenerPolicy(policy => policy.SameOrigin())
        // Sent over HTTPS only, and never for localhost. Other names in the domain are not ours to bind.
        .AddStrictTransportSecurityMaxAge();

    /// <summary>Nothing may outlast a sign-out in a cache, unless its endpoint says so, as scripts and styles do.</summary>
    private sealed class NoStore : IHeaderPolicy
    {
        public string Header => HeaderNames.CacheControl;

        public void Apply(HttpContext context, CustomHeadersResult result)
        {
            if (context.Response.Headers.CacheControl.Count == 0)
            {
                result.SetHeaders[Header] = "no-store";
            }
        }
    }
}
