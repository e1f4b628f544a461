namespace Grc.Web.Errors;

internal sealed record ErrorPage(int Status, string Title, string Advice, UnsavedForm? Form)
{
    /// <summary>Whether the same form may well succeed a moment later.</summary>
    public bool OffersResend => Form is { IsComplete: true } && Status is 400 or 401 or 429 or 503;

    public static ErrorPage For(int status, UnsavedForm? form = null)
    {
        var (title, advice) = status switch
        {
            400 when form is { IsComplete: true } => (
                "That was not saved yet",
                "The form was open for too long, or you have signed in again since. Send it again."),
            400 when form is { Page: not null } => (
                "That was not saved yet",
                "The form was open for too long, or you have signed in again since. Open it again."),
            400 => (
                "That could not be read",
                "The form may have been open for too long. Go back, reload the page and try again."),
            401 => ("You are signed out", "Nothing was saved. Sign in again in a new tab, then come back to this one."),
            403 => ("You can’t do that", "Your role does not allow it. Ask one of the workspace’s admins."),
            404 or 405 => ("Nothing here", "This page does not exist, or you do not have access to it."),
            413 => ("That is too large", "Go back and send something smaller."),
            429 => ("Too many requests", "Wait a minute, then try again."),
            503 => ("Try again in a moment", "The database is busy or cannot be reached just now."),
            _ => ("Something went wrong", "It has been logged. Go back and try again."),
        };
        return new(status, title, advice, form);
    }
}
