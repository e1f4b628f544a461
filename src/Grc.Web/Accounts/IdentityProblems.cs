using Grc.Web.Editing;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Grc.Web.Accounts;

internal static class IdentityProblems
{
    /// <summary>Whether Identity saved a change. If not, its errors are added to the form.</summary>
    public static bool Succeeded(this ModelStateDictionary state, IdentityResult result)
    {
        foreach (var error in result.Errors)
        {
            state.AddModelError(FormProblems.WholeForm, error.Code == nameof(IdentityErrorDescriber.ConcurrencyFailure)
                ? "Your account was changed at the same moment from somewhere else. Try again."
                : error.Description);
        }

        return result.Succeeded;
    }
}
