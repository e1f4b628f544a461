using Generated;
using Generated.Models;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;

using var http = new HttpClient();
http.DefaultRequestHeaders.Authorization = new("Bearer", Environment.GetEnvironmentVariable("TOKEN"));
var api = new CommentsClient(new DefaultRequestAdapter(new AnonymousAuthenticationProvider(), httpClient: http));

var cursor = (await api.Events.GetAsync(get => get.QueryParameters.After = "now"))!.Next;
var item = (await api.Items.GetAsync(get => get.QueryParameters.Reference = "ID-3"))!.Items![0];
var first = await api.Threads.PostAsync(
    new() { CommentableType = item.CommentableType, CommentableId = item.CommentableId, Body = "Où est la preuve ?" },
    post => post.Headers.Add("Idempotency-Key", "generated-1"));
var id = first!.Id!.Value;
await api.Comments[id].Edit.PostAsync(new() { Body = "Where is the evidence?", Version = first.Version });
await api.Threads[id].Assign.PostAsync(new() { Assignee = "analyst", Due = "2031-01-31" });
await api.Comments[id].Replies.PostAsync(new() { Body = "Here it is." });
Expect("closed", (await api.Threads[id].Close.PostAsync())!.Status);
await api.Threads[id].Reopen.PostAsync();

var thread = (await api.Threads[id].GetAsync())!;
Expect("open analyst 2031-01-31", $"{thread.Status} {thread.Assignee!.Handle} {thread.Due}");
Expect("Where is the evidence?|Here it is.", string.Join('|', thread.Comments!.Select(comment => comment.Body)));
var found = await api.Threads.GetAsync(get => (get.QueryParameters.Q, get.QueryParameters.Mine) = ("\"here it is\"", true));
Expect($"{id}", string.Join(' ', found!.Items!.Select(one => one.Id)));
var events = await api.Events.GetAsync(get => get.QueryParameters.After = cursor);
Expect(
    "created opened edited assigned created closed reopened",
    string.Join(' ', events!.Items!.Select(one => one.Type!["comment_".Length..])));
try
{
    await api.Comments[id].Edit.PostAsync(new() { Body = "Too late", Version = first.Version });
    Expect("a conflict", "none");
}
catch (Problem problem)
{
    Expect("409 2", $"{problem.Status} {problem.Current!.Version}");
}

Console.WriteLine("The generated client has held a discussion.");

static void Expect(string wanted, string? got)
{
    if (wanted != got)
    {
        throw new InvalidOperationException($"Expected \"{wanted}\", but got \"{got}\".");
    }
}
