namespace Comments.Core;

internal enum ThreadStatus
{
    Open,
    Closed,
}
