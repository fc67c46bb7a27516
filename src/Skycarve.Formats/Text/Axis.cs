namespace Skycarve.Formats.Text;

/// <summary>Which of a position's two angles is meant.</summary>
internal enum Axis
{
    Latitude,
    Longitude,
}
