using Comments;
using Grc.Web.Tests.Shape;

namespace Grc.Web.Tests;

public class ShapeTests
{
    private static readonly Lazy<List<Use>> App = new(() => new Project(typeof(Program).Assembly).UsesBetweenFolders());
    private static readonly Lazy<List<Use>> Module =
        new(() => new Project(typeof(Discussions).Assembly).UsesBetweenFolders());

    [Fact]
    public void The_apps_folders_form_no_circle_except_through_Data() =>
        AssertNone(Circle.Among(App.Value.Where(use => use.From != "Data")));

    [Fact]
    public void Nothing_in_the_app_uses_Setup_and_only_Setup_uses_Demo() =>
        AssertNone(App.Value.Where(use => use.To == "Setup" || (use.To == "Demo" && use.From != "Setup")));

    [Fact]
    public void The_modules_folders_form_no_circle() => AssertNone(Circle.Among(Module.Value));

    [Theory]
    [InlineData("Contracts")]
    [InlineData("Core", "Contracts")]
    [InlineData("Web", "Core", "Contracts")]
    public void A_floor_of_the_module_uses_only_those_below(string floor, params string[] below)
    {
        Assert.Contains(Module.Value, use => use.To == floor);
        AssertNone(Module.Value.Where(use => use.From == floor && !below.Contains(use.To)));
    }

    [Fact]
    public void Nothing_in_the_module_uses_Setup()
    {
        Assert.Contains(Module.Value, use => use.From == "Setup");
        AssertNone(Module.Value.Where(use => use.To == "Setup"));
    }

    [Theory]
    [InlineData("Records/RecordLink.cs", "Requirements/Requirement.cs")] // A type argument
    [InlineData("Members/Member.cs", "Tenancy/Role.cs")] // A type with no code
    [InlineData("ItemPages/RecordPageController.cs", "Restrictions/Audience.cs")] // In an async method
    [InlineData("Records/RecordListController.cs", "Tenancy/TenantRoute.cs")] // A constant
    [InlineData("Accounts/Views/Login.cshtml", "Hosting/AppSettings.cs")] // A qualified name in a view
    [InlineData("Records/Views/Links.cshtml", "Requirements/Views/_Tree.cshtml")] // A view by its path
    [InlineData("Records/Views/Index.cshtml", "Layout/_Pager.cshtml")] // A view by its name
    public void Each_kind_of_use_is_seen(string user, string used) => Assert.Contains(new Use(user, used), App.Value);

    [Theory]
    [InlineData("A>B B>C A>C", "")]
    [InlineData("A>B B>A", "A>B B>A")]
    [InlineData("A>B B>E B>C C>D D>B", "B>C C>D D>B")]
    public void A_circle_of_any_length_is_found(string uses, string circle)
    {
        var found = Circle.Among(uses.Split(' ').Select(use => new Use($"{use[0]}/User.cs", $"{use[2]}/Used.cs")));

        Assert.Equal(circle, string.Join(' ', found.Select(use => $"{use.From}>{use.To}")));
    }

    // Assert.Empty would cut the list and its paths short.
    private static void AssertNone(IEnumerable<Use> uses)
    {
        var lines = uses.Select(use => $"{use.From} -> {use.To}: {use.User} uses {use.Used}").ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }
}
