using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.Extensions.Options;

namespace Comments.Mail;

/// <summary>
/// Gets access tokens by OAuth's client credentials grant, and caches one until shortly before it expires. Microsoft's
/// library would make the package a fifth larger for this one request.
/// </summary>
internal sealed class MailTokens(IOptions<CommentOptions> options, TimeProvider clock) : IDisposable
{
    private static readonly JsonSerializerOptions Json =
        new(JsonSerializerDefaults.Web) { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    // A redirect would send the secret on to somewhere else.
    private readonly HttpClient _http =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) });

    private CachedToken? _cached;

    public async Task<string> GetAsync(CancellationToken cancellationToken)
    {
        if (_cached is { } cached && cached.ExpiresAt > clock.GetUtcNow())
        {
            return cached.Token;
        }

        var oauth = options.Value.Mail.OAuth;
        using var form = new FormUrlEncodedContent(
        [
            new("grant_type", "client_credentials"), new("client_id", oauth.ClientId),
            new("client_secret", oauth.ClientSecret),
            new("scope", oauth.Scope),
        ]);
        using var response = await _http.PostAsync(oauth.TokenUrl, form, cancellationToken);
        var body = await ReadAsync(response, cancellationToken);
        if (!response.IsSuccessStatusCode || body?.AccessToken is not { Length: > 0 } token)
        {
            throw new HttpRequestException(
                $"Comments:Mail:OAuth:TokenUrl gave no token ({(int)response.StatusCode}): "
                + $"{body?.Error} {body?.ErrorDescription}".TrimEnd());
        }

        _cached = new(token, clock.GetUtcNow().AddSeconds(body.ExpiresIn) - (MailSender.Timeout * 4));
        return token;
    }

    /// <summary>After a refusal, since a new token may carry a permission that has been granted meanwhile.</summary>
    public void Forget() => _cached = null;

    public void Dispose() => _http.Dispose();

    private static async Task<TokenResponse?> ReadAsync(HttpResponseMessage response, CancellationToken cancellationToken)
    {
        try
        {
            return await response.Content.ReadFromJsonAsync<TokenResponse>(Json, cancellationToken);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private sealed record TokenResponse(string? AccessToken, int ExpiresIn, string? Error, string? ErrorDescription);

    private sealed record CachedToken(string Token, DateTimeOffset ExpiresAt);
}
