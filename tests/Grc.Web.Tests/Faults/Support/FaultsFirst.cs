using Xunit.Abstractions;

[assembly: TestCollectionOrderer("Grc.Web.Tests.Faults.FaultsFirst", "Grc.Web.Tests")]

namespace Grc.Web.Tests.Faults;

/// <summary>Starts the longest classes first. One that came last would run alone, with cores idle.</summary>
public sealed class FaultsFirst : ITestCollectionOrderer
{
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderByDescending(tests => tests.DisplayName.Contains(typeof(FaultsFirst).Namespace!));
}
