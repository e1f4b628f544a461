using FluentValidation;
using Grc.Web.Editing;

namespace Grc.Web.Tokens;

internal sealed class TokenForm
{
    public const int DefaultDays = 90, MaxDays = 365;

    /// <summary>The tenant's slug.</summary>
    public string Workspace { get; set; } = "";

    public string Name { get; set => field = TypedText.Line(value); } = "";

    public int Days { get; set; } = DefaultDays;

    public bool ReadOnly { get; set; }

    internal sealed class Validator : AbstractValidator<TokenForm>
    {
        public Validator()
        {
            RuleFor(form => form.Name).NotEmpty().WithMessage("Enter a name that says what will use it.")
                .AtMost(ApiToken.MaxNameLength);
            RuleFor(form => form.Days).InclusiveBetween(1, MaxDays).WithMessage($"A token lasts from 1 to {MaxDays} days.");
        }
    }
}
