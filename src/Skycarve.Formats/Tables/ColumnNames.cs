namespace Skycarve.Formats.Tables;

/// <summary>The usual spellings of columns that several kinds of table have, the most telling first.</summary>
internal static class ColumnNames
{
    public static readonly string[] Latitude =
        ["latitude", "lat", "latitudedeg", "latdeg", "latitudedegrees", "latitudedd", "latdd", "latitudedms", "latdms", "breite", "breitengrad", "latitud", "纬度", "緯度"];

    public static readonly string[] Longitude =
        ["longitude", "lon", "long", "lng", "longitudedeg", "londeg", "longdeg", "longitudedegrees", "longitudedd", "londd", "longitudedms", "londms", "länge", "längengrad", "longitud", "经度", "經度"];

    /// <summary>Latitude and longitude in one cell.</summary>
    public static readonly string[] Position = ["position", "latlon", "latlong", "latlng", "coordinates", "坐标"];
}
