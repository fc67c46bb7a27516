namespace Skycarve.Search;

/// <summary>How much work a search does. Work is counted in moves, not seconds, so that results repeat.</summary>
public enum Effort
{
    /// <summary>About a fifth of the normal work.</summary>
    Quick,

    /// <summary>The default.</summary>
    Normal,

    /// <summary>About four times the normal work.</summary>
    Thorough,
}
