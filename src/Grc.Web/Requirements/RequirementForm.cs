using FluentValidation;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Grc.Web.Requirements;

internal sealed class RequirementForm
{
    public string CustomId { get; set => field = TypedText.Line(value); } = "";

    public string Title { get; set => field = TypedText.Line(value); } = "";

    public string Description { get; set => field = TypedText.Paragraphs(value); } = "";

    /// <summary>
    /// The parent's custom id. It is typed, since a library can be far too long for a list to choose from.
    /// </summary>
    public string Parent { get; set => field = TypedText.Line(value); } = "";

    /// <summary>The custom id of the sibling that is to follow it.</summary>
    public string Before { get; set => field = TypedText.Line(value); } = "";

    public bool Withdrawn { get; set; }

    /// <summary>The version that the person started from.</summary>
    public int Seen { get; set; }

    /// <summary>The stored description. An import can bring a longer one than may be typed, which then may stay.</summary>
    [BindNever]
    public string? KeptDescription { get; set; }

    public static RequirementForm Of(RequirementSummary summary) => new()
    {
        CustomId = summary.Requirement.CustomId,
        Title = summary.Requirement.Title,
        Description = summary.Requirement.Description,
        Parent = summary.Ancestors.LastOrDefault()?.CustomId ?? "",
        Withdrawn = summary.Requirement.IsWithdrawn,
        Seen = summary.Requirement.Version,
    };

    public void ApplyTo(Requirement requirement) =>
        requirement.Describe(CustomId, Title, Description).IsWithdrawn = Withdrawn;

    public List<SavedValue> DifferencesIn(RequirementForm saved) => SavedValue.WhereDifferent(
        ("Id", saved.CustomId, CustomId),
        ("Title", saved.Title, Title),
        ("Description", saved.Description, Description),
        ("Parent", saved.Parent, Parent),
        ("Withdrawn", saved.Withdrawn ? "Yes" : "No", Withdrawn ? "Yes" : "No"));

    internal sealed class Validator : AbstractValidator<RequirementForm>
    {
        public Validator()
        {
            RuleFor(form => form.CustomId).NotEmpty().WithMessage("Enter an id, such as AC-2.")
                .AtMost(Requirement.MaxCustomIdLength);
            RuleFor(form => form.Title).AtMost(Requirement.MaxTitleLength);
            RuleFor(form => form.Description).AtMost(TypedText.MaxDescriptionLength)
                .Unless(form => form.Description == form.KeptDescription);
        }
    }
}
