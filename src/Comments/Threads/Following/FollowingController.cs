using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class FollowingController(ChangeFollowing change) : ListController
{
    [HttpPost("comments/{id:long}/follow")]
    public async Task<IActionResult> FollowThread([FromRoute] long id) =>
        await ShowAsync(new Written(await change.OfThreadAsync(Me, id, muted: false, Aborted)));

    [HttpPost("comments/{id:long}/mute")]
    public async Task<IActionResult> MuteThread([FromRoute] long id) =>
        await ShowAsync(new Written(await change.OfThreadAsync(Me, id, muted: true, Aborted)));

    [HttpPost("comments/follow")]
    public Task<IActionResult> FollowParent(string? commentableType, long commentableId) =>
        SetParentAsync(new(commentableType ?? "", commentableId), following: true);

    [HttpPost("comments/unfollow")]
    public Task<IActionResult> UnfollowParent(string? commentableType, long commentableId) =>
        SetParentAsync(new(commentableType ?? "", commentableId), following: false);

    private async Task<IActionResult> SetParentAsync(ParentKey parent, bool following)
    {
        await change.OfParentAsync(Me, parent, following, Aborted);
        var url = await Locator.ListUrlAsync((PostedView ?? new()) with { Parent = parent }, Aborted);
        return Request.IsFromScript() ? ForScript(new { url }) : LocalRedirect(url);
    }
}
