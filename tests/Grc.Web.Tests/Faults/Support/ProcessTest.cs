namespace Grc.Web.Tests.Faults;

/// <summary>A test of real processes, which chooses its own database.</summary>
[Trait("Runs", "Processes")]
[Trait("Tier", "Slow")]
public abstract class ProcessTest;
