using System.Globalization;
using System.Text.RegularExpressions;
using FluentValidation;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Grc.Web.Firms;

internal sealed partial class FirmForm : EditForm<FirmForm>
{
    public string Name { get; set => field = TypedText.Line(value); } = "";

    public string EndsOn { get; set => field = TypedText.Line(value); } = "";

    public HashSet<long> Contacts { get; set; } = [];

    /// <summary>The saved contacts as people read them.</summary>
    [BindNever]
    public string ContactHandles { get; set; } = "";

    public DateOnly? End =>
        DateOnly.TryParseExact(EndsOn, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) && day.Year >= 2000
            ? day
            : null;

    protected override IEnumerable<EditField<FirmForm>> Fields =>
    [
        new("name", "Name", form => form.Name, (from, to) => to.Name = from.Name),
        new("endsOn", "Access ends on", form => form.EndsOn, (from, to) => to.EndsOn = from.EndsOn),
        new("contacts", "Contacts", form => string.Join(',', form.Contacts.Order()), (from, to) => to.Contacts = from.Contacts)
        {
            Display = form => form.ContactHandles,
        },
    ];

    /// <summary>A key from its name that is not taken.</summary>
    public string UniqueKey(IReadOnlyCollection<string> taken)
    {
        var words = string.Concat(Separators().Replace(Searching.Fold(Name), "-").Take(Firm.MaxKeyLength - 6)).Trim('-');
        var stem = words is "" or "new" ? "firm" : words;
        return Enumerable.Range(2, taken.Count).Select(number => $"{stem}-{number}").Prepend(stem)
            .First(key => !taken.Contains(key));
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Separators();

    internal sealed class Validator : AbstractValidator<FirmForm>
    {
        public Validator()
        {
            RuleFor(form => form.Name).NotEmpty().WithMessage("Enter the firm’s name.").AtMost(Firm.MaxNameLength);
            RuleFor(form => form.EndsOn).Must((form, _) => form.End is not null).WithMessage("Enter a date, such as 2027-03-31.");
        }
    }
}
