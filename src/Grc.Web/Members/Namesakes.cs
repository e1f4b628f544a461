using System.Text;
using System.Text.RegularExpressions;
using Grc.Web.Data;

namespace Grc.Web.Members;

/// <summary>Finds the members whom a reader could take for one another by name, now or at some earlier time.</summary>
internal static partial class Namesakes
{
    /// <summary>Call it in the change that has saved a new member or a new name.</summary>
    public static async Task MarkNamesakesAsync(this GrcDb db)
    {
        var members =
            await db.Members.Select(member => new { member.Id, member.Account.Name, member.FormerNames }).ToListAsync();
        var names = members.SelectMany(
            member => (member.FormerNames?.Split('\n') ?? []).Append(member.Name), (member, name) =>
                (member.Id, Name: name)).ToList();
        var marked = names.GroupBy(one => Skeleton(one.Name), one => one.Id).Where(alike => alike.Distinct().Count() > 1)
            .SelectMany(alike => alike)
            .Union(names.Where(one => IsDeceptive(one.Name)).Select(one => one.Id))
            .ToList();
        await db.Members.Where(member => !member.HasNamesake && EF.Parameter(marked).Contains(member.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(member => member.HasNamesake, true));
    }

    /// <summary>
    /// The name without case, accents, spaces or punctuation, and with look-alike letters made the same.
    /// </summary>
    private static string Skeleton(string name) => string
        .Concat(Folding.Fold(Folding.Fold(name).Normalize(NormalizationForm.FormKD)).Normalize(NormalizationForm.FormD)
            .EnumerateRunes().Where(letter => Rune.IsLetterOrDigit(letter) && !Filler().IsMatch($"{letter}")))
        .Replace('i', 'l').Replace('ı', 'l').Replace('1', 'l').Replace('0', 'o').Replace("rn", "m").Replace("vv", "w");

    // The log calls whoever runs a command "An operator".
    private static bool IsDeceptive(string name) =>
        Skeleton(name) == Skeleton("An operator")
        || DeceptiveText().IsMatch(Folding.Fold(name).Normalize(NormalizationForm.FormKC));

    // Letters by category, and blank on screen.
    [GeneratedRegex(@"[\u115F\u1160]")]
    private static partial Regex Filler();

    // Something like a handle, a change of reading direction, or Latin beside letters that pass for it.
    [GeneratedRegex(@"[@\u202A-\u202E\u2066-\u2069]"
        + @"|^(?=.*[a-z]).*[\p{IsCyrillic}\p{IsGreek}\p{IsArmenian}\p{IsCherokee}\uAB70-\uABBF]")]
    private static partial Regex DeceptiveText();
}
