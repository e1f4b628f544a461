using Xunit.Abstractions;

[assembly: TestCollectionOrderer("Grc.Web.Tests.LongestFirst", "Grc.Web.Tests")]

namespace Grc.Web.Tests;

/// <summary>
/// Starts the longest classes first, as one that came last would run alone with cores idle. Those that redact follow, while
/// the shared databases that they rewrite are still small.
/// </summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Folders = ["Faults", "Access", "Evidence", "Files", "Discussion"];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(tests => Folders.TakeWhile(folder => !tests.DisplayName.Contains($".{folder}.")).Count());
}
