namespace Comments.Core;

/// <summary>Background work, registered with <see cref="JobRegistration.AddJob"/>. Every instance of the host runs it.</summary>
internal interface IJob
{
    /// <summary>Runs one round, in a new scope that has no request and no tenant.</summary>
    Task RunAsync(CancellationToken stopping);
}
