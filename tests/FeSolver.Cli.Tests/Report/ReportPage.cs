using System.Collections.Concurrent;
using PuppeteerSharp;

namespace FeSolver.Cli.Tests.Report;

/// <summary>One browser for all the tests that need it, started by the first.</summary>
public sealed class SharedBrowser : IAsyncLifetime
{
    private readonly Lazy<Task<IBrowser>> browser = new(Chromium.Launch);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser.IsValueCreated) await (await browser.Value).DisposeAsync();
    }

    /// <param name="before">A script to run before the page's own.</param>
    internal async Task<ReportPage> Open(string folder, string before = null)
    {
        Skip.If(Chromium.Program == null, Chromium.Missing);
        var report = new ReportPage(await (await browser.Value).NewPageAsync(), new Uri(Path.Combine(folder, "report.html")).AbsoluteUri);
        if (before != null) await report.Page.EvaluateExpressionOnNewDocumentAsync(before);
        await report.Load();
        return report;
    }
}

/// <summary>An open report, worked as a reader would. Closing it fails the test if the page logged an error or asked for anything.</summary>
internal sealed class ReportPage(IPage page, string address) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public IPage Page => page;

    public async Task Load()
    {
        page.DefaultTimeout = 120_000;
        page.Console += (_, logged) =>
            Note(logged.Message.Type == ConsoleType.Error || logged.Message.Text.Contains("GL_INVALID", StringComparison.Ordinal), logged.Message.Text);
        page.PageError += (_, error) => Note(true, error.Message);
        page.Request += (_, asked) => Note(asked.Request.Url != address && asked.Request.Url != "data:,", $"request for {asked.Request.Url}");
        await page.EmulateMediaFeaturesAsync([new MediaFeatureValue { MediaFeature = MediaFeature.PrefersReducedMotion, Value = "reduce" }]);
        await page.GoToAsync(address);
        await Drawn();
    }

    public async Task Choose(string control, string value)
    {
        await page.EvaluateFunctionAsync(
            "(name, value) => { const control = document.querySelector(`[name=${name}]`); control.value = value; "
                + "control.dispatchEvent(new Event('input')); control.dispatchEvent(new Event('change')); }",
            control, value);
        await Drawn();
    }

    public async Task Click(string selector)
    {
        // A list is filled on its toggle event, which comes some time after the click that opens it.
        await page.WaitForSelectorAsync(selector);
        await page.EvaluateFunctionAsync("selector => document.querySelector(selector).scrollIntoView({ block: 'center' })", selector);
        await page.ClickAsync(selector);
        await Drawn();
    }

    /// <summary>Clicks the view at shares of its width and height, and gives the card's heading; empty if nothing is there.</summary>
    public async Task<string> Pick(double across, double down)
    {
        var box = await (await page.QuerySelectorAsync("canvas.overlay")).BoundingBoxAsync();
        await page.Mouse.ClickAsync(box.X + (decimal)across * box.Width, box.Y + (decimal)down * box.Height);
        await Drawn();
        return await Text(".card:not([hidden]) h4 span");
    }

    public Task<string[]> Texts(string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    public async Task<string> Text(string selector) => (await Texts(selector)).FirstOrDefault("");

    public Task<string[]> Card(string line) => Texts($".card [data-name={line}] td");

    public Task<string> Legend() => page.EvaluateExpressionAsync<string>("document.querySelector('canvas.overlay').ariaLabel");

    /// <summary>The model as it is drawn, without what stands in front of it.</summary>
    public async Task<string> Drawing()
    {
        var box = await (await page.QuerySelectorAsync("canvas.overlay")).BoundingBoxAsync();
        return await page.ScreenshotBase64Async(
            new() { CaptureBeyondViewport = false, Clip = new() { X = box.X, Y = box.Y + 100, Width = box.Width / 2, Height = box.Height - 240 } });
    }

    public Task Drawn() => page.WaitForExpressionAsync("!/loading|drawing/.test(document.querySelector('#viewer')?.dataset.state)");

    public async ValueTask DisposeAsync()
    {
        await page.DisposeAsync();
        Assert.Empty(faults);
    }

    private void Note(bool isFault, string text)
    {
        if (isFault) faults.Enqueue(text);
    }
}
