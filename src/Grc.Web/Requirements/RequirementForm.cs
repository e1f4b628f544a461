using FluentValidation;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Grc.Web.Requirements;

internal sealed class RequirementForm : EditForm<RequirementForm>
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
    public string? SavedDescription { get; set; }

    protected override IEnumerable<EditField<RequirementForm>> Fields =>
    [
        new("customId", "Id", form => form.CustomId, (from, to) => to.CustomId = from.CustomId),
        new("title", "Title", form => form.Title, (from, to) => to.Title = from.Title),
        new("description", "Description", form => form.Description, (from, to) => to.Description = from.Description),
        new("parent", "Parent", form => form.Parent, (from, to) => to.Parent = from.Parent),
        new("withdrawn", "Withdrawn", form => form.Withdrawn ? "Yes" : "No", (from, to) => to.Withdrawn = from.Withdrawn),
    ];

    public static RequirementForm Of(RequirementSummary summary) => new RequirementForm
    {
        CustomId = summary.Requirement.CustomId,
        Title = summary.Requirement.Title,
        Description = summary.Requirement.Description,
        Parent = summary.Ancestors.LastOrDefault()?.CustomId ?? "",
        Withdrawn = summary.Requirement.IsWithdrawn,
        Seen = summary.Requirement.Version,
    }.AsBaseline();

    public void ApplyTo(Requirement requirement) =>
        requirement.Describe(CustomId, Title, Description).IsWithdrawn = Withdrawn;

    internal sealed class Validator : AbstractValidator<RequirementForm>
    {
        public Validator()
        {
            RuleFor(form => form.CustomId).NotEmpty().WithMessage("Enter an id, such as AC-2.")
                .AtMost(Requirement.MaxCustomIdLength);
            RuleFor(form => form.Title).AtMost(Requirement.MaxTitleLength);
            RuleFor(form => form.Description).AtMost(TypedText.MaxDescriptionLength)
                .Unless(form => form.Description == form.SavedDescription);
        }
    }
}
