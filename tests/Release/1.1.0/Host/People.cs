namespace Shop;

public class Visitor
{
    public string? Shop { get; set; }

    public string? Id { get; set; }

    public string? Token { get; set; }
}

public static class Users
{
    public static readonly CommentUser Mia = new("north", "mia", IsModerator: true);
    public static readonly CommentUser Ann = new("north", "ann");
    public static readonly CommentUser Rex = new("north", "rex") { IsReadOnly = true };
    public static readonly CommentUser Gil = new("north", "gil") { Firm = "clay" };

    /// <summary>Does in code what one request from that person would.</summary>
    public static async Task ActAsync(
        this WebApplication app, CommentUser user, Func<Discussions, HostLog, ShopDb, Task> work)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var services = scope.ServiceProvider;
        var visitor = services.GetRequiredService<Visitor>();
        (visitor.Shop, visitor.Id) = (user.TenantId, user.Id);
        await work(
            services.GetRequiredService<Discussions>(),
            services.GetRequiredService<HostLog>(),
            services.GetRequiredService<ShopDb>());
    }
}

public class ShopHost(Visitor visitor) : ICommentHost, ICommentDirectory, ICommentFirms
{
    private static readonly CommentPerson[] People =
    [
        new("mia", "Mia Manager") { Handle = "mia", IsModerator = true },
        new("ann", "Ann Archer") { Handle = "ann", HasNamesake = true },
        new("rex", "Ann Archer") { Handle = "rex", HasNamesake = true, IsReadOnly = true },
        new("gil", "Gil Guest") { Handle = "gil", Firm = "clay" },
    ];

    public void EnterTenant(string tenantId) => visitor.Shop = tenantId;

    public ValueTask<CommentUser?> GetUserAsync(CancellationToken ct) => new(visitor switch
    {
        { Shop: null } => null,
        { Id: null } => CommentUser.Anonymous(visitor.Shop),
        { Id: "mia-as-clay" } => Users.Mia.LookingAs("clay"),
        _ => People.Where(person => person.Id == visitor.Id)
            .Select(me => new CommentUser(visitor.Shop, me.Id, me.IsModerator)
            {
                IsReadOnly = me.IsReadOnly,
                Firm = me.Firm,
                Token = visitor.Token,
            })
            .SingleOrDefault(),
    });

    public Task<IReadOnlyList<CommentPerson>> GetPeopleAsync(IReadOnlyCollection<string> ids, CancellationToken ct) =>
        FindAsync(person => ids.Contains(person.Id));

    public Task<IReadOnlyList<CommentPerson>> FindByHandlesAsync(IReadOnlyCollection<string> handles, CancellationToken ct) =>
        FindAsync(person => handles.Contains(person.Handle));

    public Task<IReadOnlyList<CommentPerson>> SearchAsync(string text, CancellationToken ct) =>
        FindAsync(person => person.Name.Contains(text));

    // Implemented explicitly, so that the build fails if an optional member leaves its interface.
    Task<string?> ICommentHost.GetTenantNameAsync(CancellationToken ct) => Task.FromResult<string?>("North Shop");

    Task<TimeZoneInfo> ICommentHost.GetTimeZoneAsync(CancellationToken ct) =>
        Task.FromResult(TimeZoneInfo.FindSystemTimeZoneById("Pacific/Auckland"));

    Task<IReadOnlyList<CommentFirm>> ICommentFirms.GetFirmsAsync(CancellationToken ct) =>
        Task.FromResult<IReadOnlyList<CommentFirm>>([new("clay", "Clay Works"), new("tin", "Tin Works") { IsActive = false }]);

    Task<IReadOnlyList<string>> ICommentFirms.GetContactsAsync(string firm, CancellationToken ct) =>
        Task.FromResult<IReadOnlyList<string>>(["ann"]);

    private static Task<IReadOnlyList<CommentPerson>> FindAsync(Func<CommentPerson, bool> matches) =>
        Task.FromResult<IReadOnlyList<CommentPerson>>([.. People.Where(matches)]);
}
