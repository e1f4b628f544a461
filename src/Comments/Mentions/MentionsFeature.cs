using Comments.Core;
using Comments.Threads;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Mentions;

internal sealed class MentionsFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddScoped<MentionFinder>()
        .AddScoped<ICommentListener, KeepMentions>()
        .AddScoped<IThreadFilter, MentionsMeFilter>();

    public override void AddTables(TableMapper tables) => tables.Add<Mention>("comment_mentions", Mention.Map);
}
