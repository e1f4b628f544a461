namespace Grc.Web.Testing;

/// <summary>For a slow check inside a quick test. A whole test joins the tier by its trait, <c>Tier=Slow</c>.</summary>
internal static class SlowTier
{
    public static bool IsOn { get; } = Environment.GetEnvironmentVariable("GRC_TEST_SLOW") == "true";
}
