using Comments.Core;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Comments.Web;

/// <summary>Turns a refusal into JSON for the script, or for a plain form into a page that holds what was typed.</summary>
internal sealed class RefusalResults(
    CurrentUser currentUser, IAntiforgery antiforgery, IModelMetadataProvider metadata, Links links, Firms firms)
{
    private static readonly string[] KeptFields = ["commentableType", "commentableId", "key", "version", "view", "drawn"];

    public IActionResult For(HttpContext http, CommentRefusedException refusal)
    {
        var status = refusal.StatusCode;
        if (http.Request.IsFromScript())
        {
            return ModuleController.ForScript(
                new
                {
                    refusal.Message,
                    refusal.KeyIsSpent,
                    Current = refusal.Current is { } current ? new { current.Body, current.Version } : null,
                    Fresh = refusal.TokenIsStale
                        ? new { User = currentUser.Known?.Id, Token = antiforgery.GetAndStoreTokens(http).RequestToken }
                        : null,
                },
                status);
        }

        var form = PostedForm.Of(http);
        if (form.ContainsKey("body") || (form.ContainsKey("assignee") && !form.ContainsKey("selected")))
        {
            return Page(
                status,
                new ComposePage(
                    $"Your {(form.ContainsKey("body") ? "text" : "change")} is not saved yet", links.Comments, EditorWithText(form, refusal))
                {
                    NeedsSignIn = status == StatusCodes.Status401Unauthorized,
                });
        }

        // Another site must not get a button that sends its own fields with a good token.
        if (form.Count > 0 && RequestOrigin.IsSame(http.Request) != false
            && (refusal.TokenIsStale || status == StatusCodes.Status401Unauthorized))
        {
            return OfferAgain(http, form, refusal);
        }

        return status switch
        {
            StatusCodes.Status401Unauthorized when HttpMethods.IsGet(http.Request.Method) => new ChallengeResult(),
            StatusCodes.Status403Forbidden or StatusCodes.Status404NotFound => new StatusCodeResult(status),
            _ =>
                Page(
                    status,
                    new ComposePage("That could not be done", links.Comments, null) { Message = refusal.Message }),
        };
    }

    private ModulePage OfferAgain(HttpContext http, IFormCollection form, CommentRefusedException refusal)
    {
        var fields = form.ToDictionary();
        if (refusal.TokenIsStale)
        {
            var tokens = antiforgery.GetAndStoreTokens(http);
            fields[tokens.FormFieldName] = tokens.RequestToken;
        }

        return Page(refusal.StatusCode, new ComposePage("That was not done yet", links.Comments, null)
        {
            Message = refusal.Message,
            NeedsSignIn = !refusal.TokenIsStale,
            Resend = fields,
        });
    }

    private Editor EditorWithText(IFormCollection form, CommentRefusedException refusal)
    {
        // All from the form, as the database may be what failed.
        string? Sent(string name) => form[name].FirstOrDefault() is { } value ? BodyText.Clean(value) : null;

        // No action: the form goes back to this address, and the page is the same whatever id that holds.
        var editor = new Editor("cm-page", "", form.ContainsKey("body") ? "Your text" : null)
        {
            Body = BodyText.Clean(form["body"].ToString()),
            Error = refusal.Message,
            LostFiles = form.Files.Count > 0 || refusal.StatusCode == StatusCodes.Status413PayloadTooLarge,
            SavedBody = refusal.Current?.Body,
            Readers = Sent("readers"),
            ReadersAreCutOff = form.ContainsKey("readersAreCutOff"),
            Share = Sent("share"),
            ShareableFirms = Sent("share") is { Length: > 0 } firm
                ? [currentUser.Known?.IsStaff() == true ? firms.Of(firm) : new(firm, firm)]
                : [],
            Owner = (Sent("assignee") ?? Sent("due")) is null
                ? null
                : new(Sent("assignee"), Sent("due"), Sent("assigneeWas"), Sent("dueWas")),
            OffersClose = form["close"] == "true" && refusal.StatusCode != StatusCodes.Status403Forbidden,
        };
        foreach (var name in KeptFields)
        {
            editor.Fields[name] = form[name];
        }

        if (refusal.Current is { } current)
        {
            editor.Fields["version"] = $"{current.Version}";
        }

        if (refusal.KeyIsSpent)
        {
            editor.Fields["key"] = Editor.NewKey();
        }

        return editor;
    }

    private ModulePage Page(int status, ComposePage model) =>
        new(ComposePage.View, model, metadata) { StatusCode = status };
}
