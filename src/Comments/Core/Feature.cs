using Microsoft.Extensions.DependencyInjection;

namespace Comments.Core;

/// <summary>What one folder adds to the host.</summary>
internal abstract class Feature
{
    public virtual void AddServices(IServiceCollection services)
    {
    }

    public virtual void AddTables(TableMapper tables)
    {
    }
}
