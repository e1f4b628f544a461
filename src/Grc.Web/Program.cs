using System.Globalization;
using Grc.Web.Setup;

// The server's locale would otherwise choose the calendar, the separators and the order of names, also in libraries.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

return await CommandLine.RunAsync(args);
