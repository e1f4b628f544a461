using Grc.Web.Hosting;
using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Grc.Web.Operations;

/// <summary>Exports traces, metrics and logs over OTLP. Without an endpoint, none of it is even loaded.</summary>
internal static class Telemetry
{
    private static readonly string[] Signals = ["TRACES", "METRICS", "LOGS"];

    public static void AddTelemetry(this IServiceCollection services, IConfiguration configuration)
    {
        var signals = Signals.Where(signal => IsExported(signal, configuration)).ToList();
        if (signals.Count > 0 && !configuration.GetValue<bool>("OTEL_SDK_DISABLED"))
        {
            Export(services, signals);
        }
    }

    private static void Export(IServiceCollection services, List<string> signals)
    {
        var telemetry = services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("grc").AddEnvironmentVariableDetector());
        telemetry.UseOtlpExporter();
        if (signals.Contains("TRACES"))
        {
            telemetry.WithTracing(traces => traces.AddSource("Npgsql").AddAspNetCoreInstrumentation(requests =>
            {
                requests.Filter = http => http.Request.Path != Health.Alive && http.Request.Path != Health.Ready;
                // Queries hold one-time tokens and search terms.
                requests.EnrichWithHttpResponse = (span, _) => span.SetTag("url.query", null);
            }));
        }

        if (signals.Contains("METRICS"))
        {
            telemetry.WithMetrics(metrics => metrics.AddMeter(
                "Microsoft.AspNetCore.*", "Microsoft.EntityFrameworkCore", "Npgsql", "System.Runtime"));
        }

        if (!signals.Contains("LOGS"))
        {
            services.AddLogging(logging => logging.AddFilter<OpenTelemetryLoggerProvider>(null, LogLevel.None));
        }
    }

    // The exporter would fall back on its defaults for a value that it cannot read, and say nothing.
    private static bool IsExported(string signal, IConfiguration configuration)
    {
        if (Find("ENDPOINT") is not { } endpoint || configuration[$"OTEL_{signal}_EXPORTER"] == "none")
        {
            return false;
        }

        if (!Uri.TryCreate(endpoint.Value, UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https"))
        {
            throw new CommandFailedException($"{endpoint.Key} must be an address such as http://localhost:4317.");
        }

        if (Find("PROTOCOL") is { Value: not ("grpc" or "http/protobuf") } protocol)
        {
            throw new CommandFailedException($"{protocol.Key} must be grpc or http/protobuf.");
        }

        return true;

        IConfigurationSection? Find(string name) =>
            new[] { $"OTEL_EXPORTER_OTLP_{signal}_{name}", $"OTEL_EXPORTER_OTLP_{name}" }
            .Select(configuration.GetSection).FirstOrDefault(setting => !string.IsNullOrEmpty(setting.Value));
    }
}
