using System.Data.Common;

namespace Shared;

/// <summary>Tells a failure of the database from any other, whichever the driver.</summary>
internal static class Drivers
{
    /// <summary>The driver's exception, which EF may have wrapped.</summary>
    public static Exception? FailureBehind(Exception? failure) =>
        failure is null or DbException || IsPoolTimeout(failure) ? failure : FailureBehind(failure.InnerException);

    /// <summary>Its message is all that tells it from a mistake in the program.</summary>
    public static bool IsPoolTimeout(Exception failure) =>
        failure is InvalidOperationException { InnerException: null }
        && failure.Message.Contains("connection from the pool", StringComparison.Ordinal);
}
