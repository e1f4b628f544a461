using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace Grc.Web.Editing;

/// <summary>A form that several people may have open at once, whose changes to different fields merge.</summary>
internal abstract class EditForm<TForm> where TForm : EditForm<TForm>
{
    /// <summary>
    /// A hash of what each field held when the person began, as a query string, which drafts.js reads too.
    /// Hashes, because sending a long text twice could pass the limit on a request's size.
    /// </summary>
    public string? Baseline { get; set; }

    protected abstract IEnumerable<EditField<TForm>> Fields { get; }

    private TForm Self => (TForm)this;

    /// <summary>Makes its present values the ones that the person begins from.</summary>
    public TForm AsBaseline()
    {
        Baseline = string.Join('&', Fields.Select(one => $"{one.Name}={Hash(one.Read(Self))}"));
        return Self;
    }

    public bool DiffersFrom(TForm saved) => Fields.Any(one => one.Read(Self) != one.Read(saved));

    /// <summary>
    /// Takes the saved value of each field that this person left alone. False if both changed a field in different ways:
    /// the form then keeps this person's value, and its page shows the saved one.
    /// </summary>
    public bool TryMerge(TForm saved, Controller controller)
    {
        var baseline = QueryHelpers.ParseQuery(Baseline);
        List<SavedValue> conflicts = [];
        foreach (var one in Fields.Where(one => one.Read(Self) != one.Read(saved)))
        {
            var original = baseline.GetValueOrDefault(one.Name);
            if (original == Hash(one.Read(Self)))
            {
                one.Copy(saved, Self);

                // Otherwise the page, if it is drawn again, would show what was posted.
                controller.ModelState.Remove(one.Name);
            }
            else if (original != Hash(one.Read(saved)))
            {
                conflicts.Add(new(one.Label, (one.Display ?? one.Read)(saved)));
            }
        }

        Baseline = saved.Baseline;
        if (conflicts.Count > 0)
        {
            controller.ViewData[FormResults.SavedValues] = conflicts;
        }

        return conflicts.Count == 0;
    }

    private static string Hash(string value) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(value)), 0, 16);
}
