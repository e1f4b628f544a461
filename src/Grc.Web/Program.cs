using Grc.Web.Setup;

return await CommandLine.RunAsync(args);
