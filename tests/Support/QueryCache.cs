using Microsoft.Extensions.Caching.Memory;

namespace Grc.Web.Testing;

internal static class QueryCache
{
    /// <summary>A run has more shapes of query than EF's own cache holds, so it would compile them again and again.</summary>
    public static IMemoryCache Unbounded { get; } = new MemoryCache(new MemoryCacheOptions());
}
