namespace Shop;

public class Visitor
{
    private static readonly Dictionary<string, CommentPerson[]> Staff = new()
    {
        ["north"] =
        [
            new("mia", "Mia Manager") { Handle = "mia", IsModerator = true },
            new("ann", "Ann Archer") { Handle = "ann" },
            new("ben", "Ben Baker") { Handle = "ben", Email = "ben@example.test" },
            new("cy", "Cy Carter") { Handle = "cy", IsActive = false },
        ],
        ["south"] = [new(Id: "sam", Name: "Sam Smith") { Handle = "sam", IsModerator = true }],
    };

    public string? Shop { get; set; }

    public string? Id { get; set; }

    public CommentPerson[] Colleagues => Staff.GetValueOrDefault(Shop ?? "", []);

    public CommentUser? User => Colleagues.SingleOrDefault(person => person.Id == Id) is { IsActive: true } me
        ? new CommentUser(Shop!, me.Id, me.IsModerator)
        : null;

    /// <summary>Does in code what one request from that person would.</summary>
    public static async Task ActAsync(WebApplication app, CommentUser user, Func<Discussions, ShopDb, Task> work)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var visitor = scope.ServiceProvider.GetRequiredService<Visitor>();
        (visitor.Shop, visitor.Id, _) = user;
        await work(
            scope.ServiceProvider.GetRequiredService<Discussions>(), scope.ServiceProvider.GetRequiredService<ShopDb>());
    }
}

public static class Users
{
    public static readonly CommentUser Mia = new("north", "mia", IsModerator: true);
    public static readonly CommentUser Ann = new("north", "ann");
    public static readonly CommentUser Ben = Ann with { Id = "ben" };
    public static readonly CommentUser Cy = new(TenantId: "north", Id: "cy");
    public static readonly CommentUser Sam = new("south", "sam", true);
}

public class ShopHost(Visitor visitor) : ICommentHost, ICommentDirectory
{
    public string BasePath => $"/shops/{visitor.Shop}";

    public void EnterTenant(string tenantId) => visitor.Shop = tenantId;

    public ValueTask<CommentUser?> GetUserAsync(CancellationToken ct) => new(visitor.User);

    public Task<IReadOnlyList<CommentPerson>> GetPeopleAsync(IReadOnlyCollection<string> ids, CancellationToken ct) =>
        FindAsync(person => ids.Contains(person.Id));

    public Task<IReadOnlyList<CommentPerson>> FindByHandlesAsync(
        IReadOnlyCollection<string> lowerCaseHandles, CancellationToken ct) =>
        FindAsync(person => lowerCaseHandles.Contains(person.Handle));

    public Task<IReadOnlyList<CommentPerson>> SearchAsync(string text, CancellationToken ct) =>
        FindAsync(person => person.Name.Contains(text, StringComparison.OrdinalIgnoreCase));

    private Task<IReadOnlyList<CommentPerson>> FindAsync(Func<CommentPerson, bool> matches) =>
        Task.FromResult<IReadOnlyList<CommentPerson>>([.. visitor.Colleagues.Where(matches)]);
}
