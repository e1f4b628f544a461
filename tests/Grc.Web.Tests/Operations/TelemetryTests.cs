using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using Grc.Web.Demo;
using Grc.Web.Tests.Faults;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Grc.Web.Tests.Operations;

public class TelemetryTests : ProcessTest
{
    private const string Secret = "kumquat";

    private readonly ConcurrentQueue<(string Signal, string Content)> _received = new();

    [SkippableFact]
    public async Task Logs_traces_and_metrics_tell_what_happened_but_hold_no_text_search_term_password_or_token()
    {
        await using var collector = await StartCollectorAsync();
        using var postgres = new LoopbackPostgres();
        await using var app = new Installation(postgres);
        app.Settings["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single();
        app.Settings["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        app.Settings["OTEL_SERVICE_NAME"] = "named-by-the-operator";
        app.Settings["OTEL_BSP_SCHEDULE_DELAY"] = app.Settings["OTEL_BLRP_SCHEDULE_DELAY"] =
            app.Settings["OTEL_METRIC_EXPORT_INTERVAL"] = "500";
        app.Settings["OTEL_BLRP_MAX_QUEUE_SIZE"] = "100000";
        app.Variables["no_proxy"] = "127.0.0.1";
        app.Settings["Logging:Console:FormatterName"] = "json";
        foreach (var category in new[] { "Default", "Microsoft.AspNetCore", "Microsoft.EntityFrameworkCore.Database.Command" })
        {
            app.Settings[$"Logging:LogLevel:{category}"] = "Trace";
        }

        var instance = await app.StartAsync();
        var token = await UseWithSecretsAsync(app);
        await Patience.UntilAsync(
            () => new[] { "traces", "logs", "metrics" }.All(signal => Received(signal).Contains("/inbox")),
            () => app.Output);
        instance.AskToStop();
        await instance.ExitCodeAsync();

        Assert.All(
            ["named-by-the-operator", "t/{tenant}/comments", "INSERT INTO comments"],
            expected => Assert.Contains(expected, Received("traces")));
        Assert.Contains("http.server.request.duration", Received("metrics"));
        var lines = app.Output.Split('\n').Where(line => line.StartsWith('{')).ToList();
        Assert.Contains(lines, line => line.Contains("INSERT INTO comments") && line.Contains("TraceId"));
        Assert.All(lines, line => JsonElement.Parse(line).GetProperty("Timestamp").GetDateTimeOffset());
        var everything = string.Concat([.. lines, .. _received.Select(export => export.Content)]);
        Assert.All(
            [Secret, token, DemoLoader.Password],
            secret => Assert.DoesNotContain(secret, everything, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Returns the antiforgery token that was used. The last request is for the inbox.</summary>
    private static async Task<string> UseWithSecretsAsync(Installation app)
    {
        var (me, record, comments) =
            (await app.SignInAsync("admin"), await app.OpenRecordAsync(), $"{Installation.Root}/comments");
        var posted = await me.PostAsync(
            comments, ("commentableType", "record"), ("commentableId", record), ("body", $"@{Secret} {Secret}"));
        var comment = $"{comments}/{posted.Location().Split("#comment-")[1]}";
        (await me.PostAsync($"{comment}/edit", ("version", 1), ("body", $"More {Secret}"))).Location();
        var stale = await me.PostAsync($"{comment}/edit", ("version", 1), ("body", Secret));
        Assert.Equal(HttpStatusCode.Conflict, stale.StatusCode);
        Assert.Contains($"More {Secret}", (await me.PageAsync($"{comments}?q={Secret}")).Body!.TextContent);
        await me.PageAsync($"{Installation.Root}/records?q={Secret}");
        await me.GetAsync($"/account/invitation?token={Secret}");
        await me.GetAsync($"/account/reset-password?{Secret}");
        await app.SignedOut().GetAsync($"{comments}?q={Secret}");
        await me.PageAsync($"{Installation.Root}/inbox");
        return await me.TokenAsync();
    }

    private string Received(string signal) =>
        string.Concat(_received.Where(export => export.Signal == signal).Select(export => export.Content));

    // Protocol buffers keep strings as plain UTF-8, so the bytes can be searched as they are.
    private async Task<WebApplication> StartCollectorAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls=http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        var collector = builder.Build();
        collector.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            _received.Enqueue((signal, await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync())));
        await collector.StartAsync();
        return collector;
    }
}
