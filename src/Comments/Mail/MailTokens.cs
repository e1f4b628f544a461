using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.Extensions.Options;

namespace Comments.Mail;

/// <summary>
/// Gets access tokens by OAuth's client credentials grant, and keeps one until shortly before it expires. It is one
/// request, for which Microsoft's library would add a fifth to the package.
/// </summary>
internal sealed class MailTokens(IOptions<CommentOptions> options, TimeProvider clock) : IDisposable
{
    private static readonly JsonSerializerOptions Json =
        new(JsonSerializerDefaults.Web) { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    // A redirect would send the secret on to somewhere else.
    private readonly HttpClient _http =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) });

    private Kept? _kept;

    public async Task<string> GetAsync(CancellationToken cancellationToken)
    {
        if (_kept is { } kept && kept.Until > clock.GetUtcNow())
        {
            return kept.Token;
        }

        var oauth = options.Value.Mail.OAuth;
        using var form = new FormUrlEncodedContent(
        [
            new("grant_type", "client_credentials"), new("client_id", oauth.ClientId),
            new("client_secret", oauth.ClientSecret),
            new("scope", oauth.Scope),
        ]);
        using var response = await _http.PostAsync(oauth.TokenUrl, form, cancellationToken);
        var answer = await ReadAsync(response, cancellationToken);
        if (!response.IsSuccessStatusCode || answer?.AccessToken is not { Length: > 0 } token)
        {
            throw new HttpRequestException(
                $"Comments:Mail:OAuth:TokenUrl gave no token ({(int)response.StatusCode}): "
                + $"{answer?.Error} {answer?.ErrorDescription}".TrimEnd());
        }

        _kept = new(token, clock.GetUtcNow().AddSeconds(answer.ExpiresIn) - (MailSender.Timeout * 4));
        return token;
    }

    /// <summary>After a refusal, since a new token may carry a permission that has been granted meanwhile.</summary>
    public void Forget() => _kept = null;

    public void Dispose() => _http.Dispose();

    private static async Task<Answer?> ReadAsync(HttpResponseMessage response, CancellationToken cancellationToken)
    {
        try
        {
            return await response.Content.ReadFromJsonAsync<Answer>(Json, cancellationToken);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private sealed record Answer(string? AccessToken, int ExpiresIn, string? Error, string? ErrorDescription);

    private sealed record Kept(string Token, DateTimeOffset Until);
}
