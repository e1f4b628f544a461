namespace Grc.Web.Demo;

internal static class DemoSetup
{
    public static void AddDemo(this IServiceCollection services, IConfiguration configuration) =>
        services.AddSingleton(configuration.GetValue<bool>("Demo") ? new DemoClock() : TimeProvider.System);
}
