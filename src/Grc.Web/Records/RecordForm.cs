using FluentValidation;
using Grc.Web.Editing;

namespace Grc.Web.Records;

internal sealed class RecordForm : EditForm<RecordForm>
{
    public string Reference { get; set => field = TypedText.Line(value); } = "";

    public string Title { get; set => field = TypedText.Line(value); } = "";

    public RecordKind Kind { get; set; }

    public string Description { get; set => field = TypedText.Paragraphs(value); } = "";

    /// <summary>The version that the person started from.</summary>
    public int Version { get; set; }

    protected override IEnumerable<EditField<RecordForm>> Fields =>
    [
        new("reference", "Reference", form => form.Reference, (from, to) => to.Reference = from.Reference),
        new("kind", "Kind", form => $"{form.Kind}", (from, to) => to.Kind = from.Kind),
        new("title", "Title", form => form.Title, (from, to) => to.Title = from.Title),
        new("description", "Description", form => form.Description, (from, to) => to.Description = from.Description),
    ];

    public static RecordForm Of(Record record) => new RecordForm
    {
        Reference = record.Reference,
        Title = record.Title,
        Kind = record.Kind,
        Description = record.Description,
        Version = record.Version,
    }.AsBaseline();

    public Record ApplyTo(Record record) => record.Describe(Reference, Title, Kind, Description);

    internal sealed class Validator : AbstractValidator<RecordForm>
    {
        public Validator()
        {
            RuleFor(form => form.Reference).NotEmpty().WithMessage("Enter a reference, such as POL-1.")
                .AtMost(Record.MaxReferenceLength);
            RuleFor(form => form.Title).NotEmpty().WithMessage("Enter a title.").AtMost(Record.MaxTitleLength);
            RuleFor(form => form.Description).AtMost(TypedText.MaxDescriptionLength);
        }
    }
}
