using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;

namespace Grc.Web.Accounts.SingleSignOn;

/// <summary>Finds a person's name wherever their provider puts it.</summary>
internal static class ProviderClaims
{
    /// <summary>Null if there is none that can be shown. Not having one must not fail a sign-in.</summary>
    public static async Task<string?> NameAsync(TokenValidatedContext context)
    {
        Func<string, string?> inToken = context.Principal!.FindFirstValue;
        if (NameIn(inToken) is { } name)
        {
            return name;
        }

        var info = await UserInfoAsync(context);
        string? InInfo(string claim) =>
            info?.GetValueOrDefault(claim) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;
        return InInfo("sub") == context.SecurityToken.Subject ? NameIn(InInfo) : null;
    }

    private static string? NameIn(Func<string, string?> claim) =>
        new[] { claim("name"), $"{claim("given_name")} {claim("family_name")}" }
            .FirstOrDefault(name => DisplayName.ProblemWith(name) is null);

    // GetClaimsFromUserInfoEndpoint would ask at every sign-in, and fail the sign-in on a bad answer.
    private static async Task<Dictionary<string, JsonElement>?> UserInfoAsync(TokenValidatedContext context)
    {
        var aborted = context.HttpContext.RequestAborted;
        var provider = await context.Options.ConfigurationManager!.GetConfigurationAsync(aborted);
        if (string.IsNullOrEmpty(provider.UserInfoEndpoint) || context.TokenEndpointResponse?.AccessToken is not { } token)
        {
            return null;
        }

        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, provider.UserInfoEndpoint);
            request.Headers.Authorization = new("Bearer", token);
            using var response = await context.Options.Backchannel.SendAsync(request, aborted);
            return await response.EnsureSuccessStatusCode()
                .Content.ReadFromJsonAsync<Dictionary<string, JsonElement>>(aborted);
        }
        catch (Exception failure) when (failure is HttpRequestException or JsonException or TaskCanceledException)
        {
            return null;
        }
    }
}
