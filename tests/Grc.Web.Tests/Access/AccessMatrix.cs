namespace Grc.Web.Tests.Access;

/// <summary>
/// What each route answers. The record, the requirement and the comment on the record are restricted: one analyst is
/// kept out, and of the two who are let in, one wrote the comment. The record is shared with two firms, and the comment
/// with one of them.
/// </summary>
internal static class AccessMatrix
{
    private const string OnRecord = "commentableType=record&commentableId={record}";

    /// <summary>
    /// Under <c>/t/{tenant}</c>. The statuses are for: kept out, the other firm's guest, the guest, not the author, the
    /// author, an admin.
    /// </summary>
    public static readonly (string Request, string Form, string Statuses)[] InTenant =
    [
        ("GET ", "", "302 302 302 302 302 302"),
        ("GET /records", "", "200 200 200 200 200 200"),
        ("GET /records/new", "", "200 403 403 200 200 200"),
        ("POST /records/new", "reference={unique}&title=New&kind=Risk", "302 403 403 302 302 302"),
        ("GET /records/{record}", "", "404 200 200 200 200 200"),
        ("GET /records/{record}?tab=comments&related=true", "", "404 200 200 200 200 200"),
        ("GET /records/{record}?tab=activity&related=true", "", "404 200 200 200 200 200"),
        ("GET /records/{record}/edit", "", "404 403 403 200 200 200"),
        ("POST /records/{record}/edit", "reference=POL-1&title=New&kind=Risk&version=1", "404 403 403 302 302 302"),
        ("POST /records/{record}/archive", "", "404 403 403 302 302 302"),
        ("POST /records/{record}/restore", "", "404 403 403 302 302 302"),
        ("GET /records/{record}/links", "", "404 403 403 200 200 200"),
        ("POST /records/{record}/links", "unlink={requirement}", "404 403 403 302 302 302"),
        ("GET /records/{record}/access", "", "404 403 403 403 403 200"),
        ("POST /records/{record}/access", "restricted=false", "404 403 403 403 403 409"),
        ("GET /libraries", "", "200 200 200 200 200 200"),
        ("GET /libraries/{library}", "", "200 404 404 200 200 200"),
        ("GET /libraries/new", "", "403 403 403 403 403 200"),
        ("POST /libraries/new", "name=New", "403 403 403 403 403 302"),
        ("GET /libraries/{library}/edit", "", "403 403 403 403 403 200"),
        ("POST /libraries/{library}/edit", "name=Test baseline", "403 403 403 403 403 302"),
        ("GET /libraries/{library}/requirements/new", "", "403 403 403 403 403 200"),
        ("POST /libraries/{library}/requirements/new", "customId=N", "403 403 403 403 403 302"),
        ("GET /requirements/{requirement}", "", "404 404 404 200 200 200"),
        ("GET /requirements/{requirement}?tab=comments", "", "404 404 404 200 200 200"),
        ("GET /requirements/{requirement}/summary", "", "404 404 404 200 200 200"),
        ("GET /requirements/{requirement}/edit", "", "404 403 403 403 403 200"),
        ("POST /requirements/{requirement}/edit", "customId=", "404 403 403 403 403 400"),
        ("GET /requirements/{requirement}/access", "", "404 403 403 403 403 200"),
        ("POST /requirements/{requirement}/access", "restricted=false", "404 403 403 403 403 409"),
        ("GET /imports/new", "", "403 403 403 403 403 200"),
        ("POST /imports", "", "403 403 403 403 403 422"),
        ("GET /imports/{import}/columns", "", "403 403 403 403 403 200"),
        ("GET /imports/{import}/preview", "", "403 403 403 403 403 200"),
        ("POST /imports/{import}", "", "403 403 403 403 403 422"),
        ("POST /imports/{import}/cancel", "", "403 403 403 403 403 302"),
        ("GET /members", "", "200 403 403 200 200 200"),
        ("GET /members/{member}?tab=comments", "", "200 403 403 200 200 200"),
        ("POST /members/{member}", "role=Admin", "403 403 403 403 403 302"),
        ("GET /members/invitations", "", "403 403 403 403 403 200"),
        ("POST /members/invitations", "email=new@example.test&role=Analyst", "403 403 403 403 403 302"),
        ("POST /members/invitations/{invitation}/revoke", "", "403 403 403 403 403 302"),
        ("GET /settings", "", "403 403 403 403 403 200"),
        ("POST /settings", "timeZone=UTC", "403 403 403 403 403 302"),
        ("GET /firms", "", "403 403 403 403 403 200"),
        ("GET /firms/new", "", "403 403 403 403 403 200"),
        ("POST /firms/new", "name={unique}&endsOn=2999-01-01", "403 403 403 403 403 302"),
        ("GET /firms/{firm}", "", "403 403 403 403 403 200"),
        ("GET /firms/{firm}/edit", "", "403 403 403 403 403 200"),
        ("POST /firms/{firm}/edit", "name=New&endsOn=2999-01-01", "403 403 403 403 403 302"),
        ("POST /firms/{firm}/records", "unshare={record}", "403 403 403 403 403 302"),
        ("POST /firms/{firm}/look", "", "403 403 403 403 403 302"),
        ("POST /stop-looking", "", "302 302 302 302 302 302"),
        ("GET /comments?status=all", "", "200 200 200 200 200 200"),
        ("POST /comments", $"{OnRecord}&body=Hello", "404 302 302 302 302 302"),
        ("POST /comments", "commentableType=requirement&commentableId={requirement}&body=Hello", "404 404 404 302 302 302"),
        ("POST /comments", "commentableType=member&commentableId={member}&body=Hello", "404 404 404 404 404 302"),
        ($"GET /comments/sign-in?{OnRecord}", "", "404 302 302 302 302 302"),
        ("GET /comments/{comment}", "", "404 404 302 302 302 302"),
        ("GET /comments/{note}", "", "404 404 404 404 404 302"),
        ("GET /comments/{comment}/replies", "", "404 404 200 200 200 200"),
        ("POST /comments/{comment}/replies", "body=Hello", "404 404 302 302 302 302"),
        ("POST /comments/{comment}/replies", "body=Hello&close=true", "404 404 403 403 302 409"),
        ("GET /comments/{comment}/assign", "", "404 404 403 403 200 200"),
        ("POST /comments/{comment}/assign", "assignee=admin&due=2030-01-31", "404 404 403 403 302 302"),
        ("POST /comments/{comment}/replies", "body=Hello&due=2030-01-31", "404 404 403 403 302 302"),
        ("GET /comments/{comment}/internal", "", "404 404 403 200 200 200"),
        ("POST /comments/{comment}/internal", "body=Hello", "404 404 403 302 302 302"),
        ("GET /comments/{internal}", "", "404 404 404 302 302 302"),
        ("POST /comments/{internal}/replies", "body=Hello", "404 404 404 302 302 302"),
        ("POST /comments", $"{OnRecord}&body=Hello&share=north", "404 400 302 302 302 302"),
        ("GET /comments/export?format=zip&firm={firm}", "", "403 403 403 403 403 200"),
        ("GET /comments/stranded", "", "403 403 403 403 403 200"),
        ("GET /comments/{comment}/edit", "", "404 404 403 403 200 403"),
        ("POST /comments/{comment}/edit", "body=Hello&version=1", "404 404 403 403 302 403"),
        ("POST /comments/{comment}/close", "", "404 404 403 403 302 302"),
        ("POST /comments/{comment}/reopen", "", "404 404 403 403 302 302"),
        ("GET /comments/{comment}/history", "", "404 404 403 403 200 200"),
        ("GET /comments/{comment}/text", "", "404 404 200 200 200 200"),
        ("GET /comments/{comment}/changes", "", "404 404 200 200 200 200"),
        ($"GET /comments/versions?{OnRecord}", "", "404 403 403 200 200 200"),
        ("GET /comments/versions?commentableType=member&commentableId={member}", "", "404 404 404 404 404 200"),
        ("POST /comments/{comment}/follow", "", "404 404 302 302 302 302"),
        ("POST /comments/{comment}/mute", "", "404 404 302 302 302 302"),
        ("POST /comments/follow", OnRecord, "404 302 302 302 302 302"),
        ("POST /comments/unfollow", OnRecord, "404 302 302 302 302 302"),
        ($"GET /comments/people?{OnRecord}", "", "404 200 200 200 200 200"),
        ($"GET /comments/updates?{OnRecord}&since={{cursor}}", "", "404 200 200 200 200 200"),
        ("GET /comments/export?format=csv", "", "200 200 200 200 200 200"),
        ($"GET /comments/export?{OnRecord}&format=print", "", "404 200 200 200 200 200"),
        ($"GET /comments/export?{OnRecord}&asOf=2999-01-01", "", "404 403 403 403 403 200"),
        ("GET /comments/log", "", "403 403 403 403 403 200"),
        ("GET /comments/log/export", "", "403 403 403 403 403 200"),
        ("GET /comments/log/verify?head=", "", "403 403 403 403 403 200"),
        ("GET /comments/{comment}/files/{file}", "", "404 404 200 200 200 200"),
        ($"GET /comments/files?{OnRecord}", "", "404 200 200 200 200 200"),
        ($"GET /comments/related?{OnRecord}", "", "404 200 200 200 200 200"),
        ("POST /comments/seen", "selected=0.0.0", "302 302 302 302 302 302"),
        ("POST /comments/close", "selected=0", "302 302 302 302 302 302"),
        ("GET /inbox/updates", "", "200 200 200 200 200 200"),
        ("GET /inbox", "", "200 200 200 200 200 200"),
        ("POST /inbox/{notification}/read", "", "404 404 404 302 404 404"),
        ("POST /inbox/read", "", "302 302 302 302 302 302"),
        ("POST /inbox/mail", "level=nothing", "302 302 302 302 302 302"),
    ];

    /// <summary>About one's own account, whatever its tenants. The signed-out are sent to sign in.</summary>
    public static readonly string[] SignedIn =
    [
        "GET account", "POST account", "GET account/password", "POST account/password",
        "GET account/authenticator", "POST account/authenticator",
        "POST account/authenticator/recovery-codes", "POST account/authenticator/remove",
        "GET account/identity", "POST account/identity", "GET account/identity/finish", "POST account/identity/remove",
        "POST account/sign-ins/end", "GET account/workspaces", "POST account/workspaces/confirm",
        "POST account/workspaces/leave",
    ];

    /// <summary>Open to anybody, or to whoever holds a one-time token.</summary>
    public static readonly string[] Open =
    [
        "GET ", "GET _comments/{}/{}", "GET _comments/unsubscribe", "POST _comments/unsubscribe",
        "ANY error/{}", "ANY healthz", "ANY readyz",
        "GET account/login", "POST account/login", "POST account/logout",
        "GET account/second-factor", "POST account/second-factor",
        "GET account/forgot-password", "POST account/forgot-password",
        "GET account/reset-password", "POST account/reset-password",
        "GET account/single-sign-on", "POST account/single-sign-on",
        "GET account/invitation", "POST account/invitation",
        "GET account/invitation/single-sign-on", "POST account/invitation/single-sign-on",
    ];
}
