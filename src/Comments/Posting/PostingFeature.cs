using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Posting;

internal sealed class PostingFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddScoped<AssignThread>()
        .AddScoped<ChangeStatus>()
        .AddScoped<EditComment>()
        .AddScoped<PostComment>()
        .AddScoped<Replays>()
        .AddScoped<ShareThread>();
}
