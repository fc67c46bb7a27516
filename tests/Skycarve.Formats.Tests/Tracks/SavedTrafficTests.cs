using System.Text;
using Skycarve.Formats.Text;
using static Skycarve.Formats.Tests.Tracks.TrafficFolder;

namespace Skycarve.Formats.Tests.Tracks;

/// <summary>Files as people save them give the same flights, or a message with the flag that settles the doubt.</summary>
public sealed class SavedTrafficTests : IDisposable
{
    private readonly TrafficFolder folder = new();

    public static TheoryData<string> Tables =>
    [
        Csv.Replace(',', ';').Replace('.', ','),
        Csv.Replace(',', '\t').ToUpperInvariant(),
        Csv.Replace(",", " | ", StringComparison.Ordinal).Replace("\n", "\r", StringComparison.Ordinal),
        $"[Export] of \"21 May\nsep=,\n\n{Csv.Replace("\n", "\r\n,,,,\r\n\r\n", StringComparison.Ordinal)}",
        Csv[..Csv.IndexOf("B,", StringComparison.Ordinal)] + "\uFEFF" + Header + Csv[Csv.IndexOf("B,", StringComparison.Ordinal)..],
        "Flight ID,Date,Time,Lat,Long,\"Altitude, ft\"\n" + Each(row => $"{row.Id},{Utc(row.Time):M/d/yyyy},{Utc(row.Time):h:mm:ss tt},{row.Lat},{row.Lon},\"{row.Feet:N0}\""),
        "id;Zeit;Breite;Länge;Höhe\n" + Each(row => $"{row.Id};{Utc(row.Time):dd/MM/yyyy HH:mm:ss};{row.Lat:F2};{row.Lon};{row.Feet:F0}").Replace('.', ',').Replace("000\n", ".000\n", StringComparison.Ordinal),
        "id,time (UTC+8),position,level\n" + Each(row => $"{row.Id},{Utc(row.Time + 8 * 3600):s},\"{row.Lat}, {row.Lon}\",FL{row.Feet / 100}"),
        "id,time,lat,lon,alt\n,UTC+2,deg,deg,[m]\n" + Each(row => $"{row.Id},{Utc(row.Time + 7200):s},{row.Lat},{row.Lon},{row.Feet * 0.3048:F1}"),
        "id,time,lat,lon,alt_m\n" + Each(row => $"{row.Id},{row.Time * 1e3},{row.Lat},{row.Lon},{row.Feet * 0.3048:F1}"),
        Csv.Replace("45.5,", "45°30'00\"N,", StringComparison.Ordinal).Replace("-1.25,", "1°15'00\"W,", StringComparison.Ordinal).Replace("-33.75", "334500S", StringComparison.Ordinal),
    ];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Tables))]
    public void Another_spelling_of_the_table_gives_the_same_flights(string text)
    {
        var data = folder.Read(text);
        AssertIsTheSample(data);
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("utf-8", true, "Bé")]
    [InlineData("utf-16", true, "B航")]
    [InlineData("utf-16", false, "Bé")]
    [InlineData("utf-16BE", false, "Bé")]
    [InlineData("utf-32", true, "Bé")]
    [InlineData("windows-1252", false, "Bé")]
    [InlineData("gb18030", false, "B国航")]
    public void The_encoding_is_recognised(string name, bool hasMark, string id)
    {
        var encoding = TextEncodings.Named(name);
        byte[] Encoded(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        var json = $"[{Each(row => $$"""{"id":"{{row.Id}}","time":{{row.Time}},"lat":{{row.Lat}},"lon":{{row.Lon}},"alt":{{row.Feet}}}""", ",")}]";
        foreach (var text in new[] { Csv, json })
        {
            var data = folder.Read(Encoded(text.Replace("B", id, StringComparison.Ordinal)));
            AssertIsTheSample(data);
            Assert.Equal(id, data.Flights[1].Id);
        }
        AssertIsTheSample(folder.Read(Encoded(TrafficSamples.So6)));
    }

    [Fact]
    public void A_guessed_code_page_is_announced_and_can_be_stated()
    {
        var bytes = TextEncodings.Named("windows-1251").GetBytes(Csv.Replace("B,", "Борт,", StringComparison.Ordinal));
        Assert.Contains("--encoding", Assert.Single(folder.Read(bytes).Warnings));
        Assert.Equal("Борт", folder.Read(bytes, new() { Encoding = "windows-1251" }).Flights[1].Id);
    }

    [Fact]
    public void Names_stay_apart_where_a_code_page_shows_only_far_down() => Assert.Equal(
        ["è", "é"], folder.Read(Encoding.Latin1.GetBytes(Header + new string('\n', 70_000) + Csv[Header.Length..].Replace('A', 'è').Replace('B', 'é'))).Flights.Select(flight => flight.Id));

    [Theory]
    [InlineData(0.3048, "metres", "m")]
    [InlineData(0.01, "flight levels", "fl")]
    public void Altitudes_too_low_for_the_speed_stop_until_their_unit_is_given(double perFoot, string suspect, string unit)
    {
        var text = Header + Each(row => $"{row.Id},{row.Time},{row.Lat},{row.Lon},{row.Feet * perFoot:F1}");
        Assert.Matches($"{suspect}.*--altitude-unit", folder.Refusal(text));
        AssertIsTheSample(folder.Read(text, new() { AltitudeUnit = unit }));
    }

    [Fact]
    public void Slow_low_traffic_is_read_as_feet_with_a_warning() =>
        Assert.Contains("--altitude-unit", Assert.Single(folder.Read($"{Header}A,{Ten},45,0,3000\nA,{Ten + 600},45.5,0,5000").Warnings));

    [Fact]
    public void Day_or_month_first_is_proved_by_a_later_date_or_must_be_stated()
    {
        const string Doubtful = Header + "A,05/06/2024 10:00,45,0,35000\nA,05/06/2024 10:10,46,0,35000\n";
        Assert.Matches("line 2.*05/06/2024.*--date-order", folder.Refusal(Doubtful));
        Assert.Equal(6, folder.Read(Doubtful, new() { DateOrder = "dmy" }).Span!.Value.From.Month);
        Assert.Equal(5, folder.Read(Doubtful + "B,05/13/2024 10:00,45,0,35000").Span!.Value.From.Month);
        Assert.Equal(6, folder.Read(Doubtful + "B,13/06/2024 10:00,45,0,35000").Span!.Value.From.Month);
        Assert.Contains("line 5", folder.Refusal(Doubtful + "B,13/06/2024 10:00,45,0,35000\nB,06/14/2024 10:00,45,0,35000"));
    }

    [Fact]
    public void Local_times_need_their_zone()
    {
        var text = "id,local time,lat,lon,alt\n" + Each(row => $"{row.Id},{Utc(row.Time + 8 * 3600):s},{row.Lat},{row.Lon},{row.Feet}");
        Assert.Contains("--time-zone", folder.Refusal(text));
        AssertIsTheSample(folder.Read(text, new() { TimeZone = "+08:00" }));
    }

    [Theory]
    [InlineData("flight_id,timestamp,longitude,latitude,altitude", "--columns lat=longitude,lon=latitude", "lat=longitude,lon=latitude")]
    [InlineData("flight_id,wann,latitude,longitude,hoch", "--columns time=NAME,altitude=NAME", "timestamp=wann, altitude=HOCH")]
    [InlineData("kite,timestamp,latitude,longitude,altitude", "--columns flight=NAME", "flight=kite")]
    public void Columns_that_are_swapped_or_unknown_stop_until_they_are_named(string header, string advice, string columns)
    {
        var text = $"{header}\n{Csv[Header.Length..]}";
        Assert.Contains(advice, folder.Refusal(text));
        AssertIsTheSample(folder.Read(text, new() { Columns = columns }));
    }

    [Theory]
    [InlineData("altitude", "baroaltitude", "above FL660.*--altitude-unit")]
    [InlineData("000\n", ".000\n", "thousands or decimals")]
    [InlineData("45.5", "45,5", "line 2: the row has 6 cells")]
    [InlineData("36000", "36000\"", "line 3: a quotation mark is not closed")]
    [InlineData(",-1.5,36000", "", "line 3: the row .* ends before column 'altitude'")]
    [InlineData("151.5", "east", "line 5, column 'longitude', value 'east'.*--skip-bad-rows")]
    [InlineData("2024-05-21T10:05:00Z", "1.71629E+09", "line 3.*rounded")]
    [InlineData("10:05:00Z", "10:05:00 CST", "line 3.*--time-zone")]
    public void What_would_be_misread_stops_with_its_place_and_cause(string from, string to, string message) =>
        Assert.Matches(message, folder.Refusal(Csv.Replace(from, to, StringComparison.Ordinal)));

    [Fact]
    public void A_wrong_option_names_its_flag()
    {
        Assert.StartsWith("--columns", folder.Refusal(Csv, new() { Columns = "speed=gs" }));
        Assert.Contains("no column 'x'", folder.Refusal(Csv, new() { Columns = "callsign=x" }));
        Assert.StartsWith("--altitude-unit", folder.Refusal(Csv, new() { AltitudeUnit = "km" }));
        Assert.StartsWith("--date-order", folder.Refusal(Csv, new() { DateOrder = "us" }));
        Assert.StartsWith("--time-zone", folder.Refusal(Csv, new() { TimeZone = "Mars" }));
        Assert.StartsWith("--encoding", folder.Refusal(Csv, new() { Encoding = "morse" }));
    }
}
