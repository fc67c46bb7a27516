using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.RegularExpressions;

namespace Skycarve.Cli.Tests;

public sealed partial class ServeCommandTests : IDisposable
{
    private const string Evaluate = "evaluate --traffic ./tracks.csv --region ./region.geojson";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_saved_edit_survives_a_kill_during_the_next_save_and_evaluate_scores_it_identically()
    {
        await desk.Run($"{Evaluate} --sectors ./sectors.geojson");
        SortedDictionary<string, string> saved;
        using (var server = Process.Start(new ProcessStartInfo("dotnet", [typeof(App).Assembly.Location, "serve", desk.At("out")]) { RedirectStandardOutput = true })!)
        {
            try
            {
                using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
                client.BaseAddress = new(Address().Match(await server.StandardOutput.ReadLineAsync() ?? "").Value);
                await client.PostAsJsonAsync("api/edit", new { revision = 0, edit = new { kind = "move", from = new[] { 5.2, 47 }, to = new[] { 5.87654321, 47 }, level = 245 } });
                await client.PostAsJsonAsync("api/save", new { revision = 1 });
                saved = desk.Snapshot("out/edit-1");

                var saving = client.PostAsJsonAsync("api/save", new { revision = 1 });
                SpinWait.SpinUntil(() => saving.IsCompleted || Directory.GetDirectories(desk.At("out")).Length > 1);
            }
            finally
            {
                server.Kill();
                await server.WaitForExitAsync();
            }
        }

        Assert.Equal(saved, desk.Snapshot("out/edit-1"));
        Assert.True(!Directory.Exists(desk.At("out/edit-2")) || saved.SequenceEqual(desk.Snapshot("out/edit-2")), "edit-2 is neither absent nor whole");
        await desk.Run($"{Evaluate} --sectors ./out/edit-1/sectors.geojson --out ./again");
        Assert.Equal(desk.Json("again/report.json")["result"]!.ToJsonString(), desk.Json("out/edit-1/report.json")["result"]!.ToJsonString());
        Assert.NotEqual(desk.Json("again/report.json")["result"]!.ToJsonString(), desk.Json("out/report.json")["result"]!.ToJsonString());
    }

    [Fact]
    public async Task A_result_whose_input_has_moved_is_bad_input()
    {
        await desk.Run($"{Evaluate} --sectors ./sectors.geojson");
        File.Move(desk.At("tracks.csv"), desk.At("elsewhere.csv"));

        var outcome = await Desk.RunWith(["serve", desk.At("out")]);

        Assert.Equal(ExitCode.BadInput, outcome.Code);
        Assert.Contains("tracks.csv has moved", outcome.Error);
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/")]
    private static partial Regex Address();
}
