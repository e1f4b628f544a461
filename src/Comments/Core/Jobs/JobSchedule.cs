using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Core;

internal sealed record JobSchedule(
    Type Job, TimeSpan First, TimeSpan? Every, TimeSpan? AfterFailure, Func<CommentOptions, bool>? When, LogLevel FailureLevel);

internal static class JobRegistration
{
    /// <summary>Registers a job as a scoped service, and schedules it. Without <paramref name="every"/> it runs once.</summary>
    public static IServiceCollection AddJob<TJob>(
        this IServiceCollection services, TimeSpan? first = null, TimeSpan? every = null, TimeSpan? afterFailure = null,
        Func<CommentOptions, bool>? when = null, LogLevel failureLevel = LogLevel.Warning)
        where TJob : class, IJob => services.AddScoped<TJob>().AddSingleton(
            new JobSchedule(typeof(TJob), first ?? every ?? TimeSpan.Zero, every, afterFailure, when, failureLevel));
}
