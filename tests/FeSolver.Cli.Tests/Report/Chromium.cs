using PuppeteerSharp;

namespace FeSolver.Tests;

/// <summary>Starts the machine's own Chromium, headless and without its network services.</summary>
internal static class Chromium
{
    public const string Missing = "no Chromium is on PATH, and FESOLVER_BROWSER names none";

    /// <summary>Null if there is none.</summary>
    public static string Program { get; } = Environment.GetEnvironmentVariable("FESOLVER_BROWSER") is { Length: > 0 } named
        ? named
        : new[] { "chromium", "chromium-browser", "google-chrome", "chrome", "msedge" }.Select(Programs.Find).FirstOrDefault(path => path != null);

    public static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Program,
        Headless = true,
        Timeout = 120_000,
        DefaultViewport = new() { Width = 1400, Height = 800 },
        Args =
        [
            "--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic", "--no-first-run",
                "--disable-background-networking", "--disable-component-update", "--disable-sync",

            // It will not start as root with its sandbox.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : Array.Empty<string>(),
        ],
    });
}
