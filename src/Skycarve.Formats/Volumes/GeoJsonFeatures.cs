using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using NetTopologySuite.Features;
using NetTopologySuite.IO.Converters;
using Skycarve.Geography;

namespace Skycarve.Formats.Volumes;

/// <summary>Writes a GeoJSON collection with one feature a line, outer rings anticlockwise, and numbers that read back exactly.</summary>
internal static class GeoJsonFeatures
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new GeoJsonConverterFactory(Shapes.Factory, false, null, RingOrientationOption.EnforceRfc9746) },
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(Stream stream, IEnumerable<IFeature> features)
    {
        stream.Write("{\"type\":\"FeatureCollection\",\"features\":["u8);
        var first = true;
        foreach (var feature in features)
        {
            stream.Write(first ? "\n"u8 : ",\n"u8);
            stream.Write(JsonSerializer.SerializeToUtf8Bytes(feature, Options));
            first = false;
        }
        stream.Write("\n]}\n"u8);
    }
}
