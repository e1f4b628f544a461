using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class FollowingController(ChangeFollowing change, CommentAccess access) : ListController
{
    [HttpPost("comments/{id:long}/follow")]
    public async Task<IActionResult> FollowThread([FromRoute] long id) =>
        await ShowAsync(new Written(await change.OfThreadAsync(Me, id, Subscription.Following, Aborted)));

    [HttpPost("comments/{id:long}/mute")]
    public async Task<IActionResult> MuteThread([FromRoute] long id) =>
        await ShowAsync(new Written(await change.OfThreadAsync(Me, id, Subscription.Muted, Aborted)));

    [HttpPost("comments/follow")]
    public Task<IActionResult> FollowItem(string? commentableType, string? commentableId) =>
        SetItemAsync(commentableType, commentableId, following: true);

    [HttpPost("comments/unfollow")]
    public Task<IActionResult> UnfollowItem(string? commentableType, string? commentableId) =>
        SetItemAsync(commentableType, commentableId, following: false);

    private async Task<IActionResult> SetItemAsync(string? type, string? key, bool following)
    {
        var item = await Models.ParseAsync(Me, type, key, Aborted);
        await change.OfItemAsync(Me, item, following, Aborted);
        return Request.IsFromScript()
            ? await BackToListAsync(access, notice: null)
            : LocalRedirect(await Locator.ListUrlAsync((await PostedViewAsync() ?? new()) with { Item = item }, Aborted));
    }
}
