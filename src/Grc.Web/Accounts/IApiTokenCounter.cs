namespace Grc.Web.Accounts;

/// <summary>Counts the API tokens that still work, for a form that is about to end them.</summary>
internal interface IApiTokenCounter
{
    /// <summary>In all tenants.</summary>
    Task<int> OfAccountAsync(string accountId);

    Task<int> OfMemberAsync(long memberId);
}
