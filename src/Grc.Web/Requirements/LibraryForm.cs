using FluentValidation;
using Grc.Web.Editing;

namespace Grc.Web.Requirements;

internal sealed class LibraryForm
{
    public string Name { get; set => field = TypedText.Line(value); } = "";

    /// <summary>The name that the person started from.</summary>
    public string Was { get; set => field = TypedText.Line(value); } = "";

    internal sealed class Validator : AbstractValidator<LibraryForm>
    {
        public Validator() =>
            RuleFor(form => form.Name).NotEmpty().WithMessage("Enter a name.").AtMost(Library.MaxNameLength);
    }
}
