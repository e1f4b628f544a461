using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Mentions;

internal sealed class MentionsFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddScoped<MentionFinder>()
        .AddTransient<ICommentListener, UpdateMentions>()
        .AddSingleton(Mention.Filter);

    public override void AddTables(TableMapper tables) => tables.Add<Mention>("comment_mentions", Mention.Map);
}
