using System.Xml.Linq;
using Grc.Web.Data;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Grc.Web.Accounts.Keys;

/// <summary>
/// Keeps data-protection keys in the database. With the framework's store, two instances that start together on an
/// empty database each make a key, and one may not learn of the other's for a day. Here both try for the same number,
/// and the loser takes the winner's key.
/// </summary>
internal sealed class KeyStore(IServiceScopeFactory scopes, SecretBox box) : IXmlRepository
{
    private int _lastSeen;

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var scope = scopes.CreateScope();
        var keys = scope.ServiceProvider.GetRequiredService<GrcDb>().Set<ProtectionKey>().AsNoTracking().ToList();
        _lastSeen = keys.Select(key => key.Number).DefaultIfEmpty().Max();
        return [.. keys.Select(key => XElement.Parse(box.Open(key.Xml, ProtectionKey.PlaceOf(key.Number))))];
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var scope = scopes.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
        var number = _lastSeen + 1;
        var xml = box.Seal(element.ToString(SaveOptions.DisableFormatting), ProtectionKey.PlaceOf(number));
        db.Add(new ProtectionKey { Number = number, Xml = xml });
        try
        {
            db.SaveChanges();
        }
        catch (DbUpdateException)
        {
            // The framework reads the keys again after adding one, and so finds the other instance's.
            if (!db.Set<ProtectionKey>().Any(key => key.Number == number))
            {
                throw;
            }
        }
    }
}
