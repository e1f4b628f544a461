using System.Collections.Concurrent;

namespace Grc.Web.Testing;

/// <summary>
/// The started hosts that test classes share. A class has one to itself while it runs, so that it may move the clock.
/// There are only as many as there are classes running at once.
/// </summary>
internal static class SharedHosts
{
    private static readonly ConcurrentStack<AppHost> Idle = [];

    public static AppHost Rent(Func<AppHost> create) => Idle.TryPop(out var host) ? host : create();

    public static ValueTask ReturnAsync(AppHost host)
    {
        Assert.True(
            host.Settings.SequenceEqual(host.FirstSettings), "A test that changes settings needs an app of its own.");
        host.Clock.Reset();
        Idle.Push(host);
        return ValueTask.CompletedTask;
    }

    public static Task DisposeAllAsync() => Task.WhenAll(Idle.Select(host => host.DisposeAsync().AsTask()));
}
