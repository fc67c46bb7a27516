using System.Text;
using Skycarve.Formats.Inputs;
using Skycarve.Model;

namespace Skycarve.Formats.Tests.Inputs;

public sealed class SettingsFileTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void Given_numbers_replace_defaults_even_from_a_file_that_Notepad_saved()
    {
        File.WriteAllText(path, """{ /* ours */ "workload": { "conflict_s": 45.5, }, "shape": { "max_inner_edges": 8 } }""", Encoding.Unicode);

        Assert.Equal(new Settings { Workload = new() { ConflictS = 45.5 }, Shape = new() { MaxInnerEdges = 8 } }, SettingsFile.Read(path));
    }

    [Fact]
    public void What_a_report_records_can_be_read_back()
    {
        var settings = SettingKey.Build(SettingKey.All.Select(key => (key, key.Maximum)));
        File.WriteAllText(path, SettingsFile.ToJson(settings).ToJsonString());

        Assert.Equal(settings, SettingsFile.Read(path));
    }

    [Theory]
    [InlineData("""{ "work": {} }""", "no setting work. The sections are workload, constraints")]
    [InlineData("""{ "conflictS": 1 }""", """{ "workload": { "conflict_s": ... } }""")]
    [InlineData("""{ "cost": { "skirts": 1 } }""", "no setting cost.skirts")]
    [InlineData("""{ "cost": { "skirt": -1 } }""", "cost.skirt is -1. Give a number from 0 to 1000")]
    [InlineData("""{ "cost": { "skirt": "1" } }""", "without quotes")]
    [InlineData("""{ "cost": { "skirt": 1, "skirt": 2 } }""", "twice")]
    [InlineData("""{ "shape": { "max_inner_edges": 7.5 } }""", "whole number")]
    [InlineData("""{ "shape": 3 }""", "section shape must be a JSON object")]
    [InlineData("{\n\"shape\" = 3 }", "line 2")]
    public void A_mistake_is_named_with_its_file(string text, string cause)
    {
        File.WriteAllText(path, text);

        var message = Assert.Throws<InputException>(() => SettingsFile.Read(path)).Message;

        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }
}
