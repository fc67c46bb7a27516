namespace Skycarve.Traffic.Cleaning;

/// <summary>Why a row is not part of any flight.</summary>
internal enum DropReason
{
    Unreadable,
    NoFlight,
    NoTime,
    NoPosition,
    NoAltitude,
    OnGround,
    Duplicate,
    Stale,
    PositionJump,
    AltitudeSpike,
    Alone,
}
