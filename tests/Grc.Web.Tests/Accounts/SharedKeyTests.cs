using System.Xml.Linq;
using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Mvc.Testing.Handlers;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public class SharedKeyTests
{
    [Fact]
    public async Task A_sign_in_and_a_form_from_one_instance_work_on_another()
    {
        await using var first = new GrcApp();
        var me = (await first.NewTeamAsync()).Analyst;
        await using var second = first.NewInstance();
        var cookies = new CookieContainer();
        var client = first.Host.CreateDefaultClient(new CookieContainerHandler(cookies));
        var other = second.Host.CreateDefaultClient(new CookieContainerHandler(cookies));

        await PostAsync(
            from: client, to: other, "/account/login", new() { ["email"] = me.Email, ["password"] = Person.Password });
        await PostAsync(from: other, to: client, "/account", new() { ["name"] = "Renamed Elsewhere" });

        Assert.Equal("Renamed Elsewhere", (await first.AccountAsync(me.Email))!.Name);
        Assert.Equal(1, await first.InScopeAsync(null, services => Keys(services).CountAsync()));
    }

    [Fact]
    public async Task Two_instances_that_both_find_no_key_end_up_with_the_same_one()
    {
        await using var app = new GrcApp();
        await app.InScopeAsync(null, services => Keys(services).ExecuteDeleteAsync());
        var scopes = app.Services.GetRequiredService<IServiceScopeFactory>();
        var box = app.Services.GetRequiredService<SecretBox>();
        var quick = ProtectorOn(new KeyStore(scopes, box));
        var slow = ProtectorOn(new Overtaken(new KeyStore(scopes, box), () => quick.Protect("first")));

        var cookie = slow.Protect("second");

        Assert.Equal("second", quick.Unprotect(cookie));
        Assert.Equal(1, await app.InScopeAsync(null, services => Keys(services).CountAsync()));
    }

    private static DbSet<ProtectionKey> Keys(IServiceProvider services) =>
        services.GetRequiredService<GrcDb>().Set<ProtectionKey>();

    private static IDataProtector ProtectorOn(IXmlRepository store) => new ServiceCollection().AddDataProtection().Services
        .Configure<KeyManagementOptions>(keys => keys.XmlRepository = store)
        .BuildServiceProvider()
        .GetDataProtector("test");

    private static async Task PostAsync(HttpClient from, HttpClient to, string url, Dictionary<string, string> fields)
    {
        var page = await (await from.GetAsync(url)).HtmlAsync();
        fields[Person.TokenField] = page.QuerySelector($"[name={Person.TokenField}]")!.GetAttribute("value")!;
        Assert.Equal(HttpStatusCode.Redirect, (await to.PostAsync(url, new FormUrlEncodedContent(fields))).StatusCode);
    }

    private sealed class Overtaken(IXmlRepository store, Action rival) : IXmlRepository
    {
        public IReadOnlyCollection<XElement> GetAllElements() => store.GetAllElements();

        public void StoreElement(XElement element, string friendlyName)
        {
            rival();
            store.StoreElement(element, friendlyName);
        }
    }
}
