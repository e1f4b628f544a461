using Grc.Web.Editing;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Accounts;

/// <summary>A page that says why a link or a sign-in led nowhere, and where to go instead.</summary>
internal sealed record MessagePage(
    string Title, string Advice, string Url = "~/account/login", string LinkText = "Go to sign-in")
{
    public ViewResult Show(Controller controller, int status) =>
        controller.View("/Accounts/Views/MessagePage.cshtml", this).WithStatus(status);
}
