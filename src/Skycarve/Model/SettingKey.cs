using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace Skycarve.Model;

/// <summary>One number of <see cref="Settings"/>, under the name that it has in a settings file.</summary>
internal sealed class SettingKey
{
    private readonly PropertyInfo section;
    private readonly PropertyInfo number;

    private SettingKey(PropertyInfo section, PropertyInfo number)
    {
        (this.section, this.number) = (section, number);
        Section = JsonNamingPolicy.SnakeCaseLower.ConvertName(section.Name);
        Name = JsonNamingPolicy.SnakeCaseLower.ConvertName(number.Name);
        var range = number.GetCustomAttribute<RangeAttribute>()!;
        Minimum = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture);
        Maximum = Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);
    }

    /// <summary>Every key, in the order of declaration.</summary>
    public static IReadOnlyList<SettingKey> All { get; } =
        [.. Declared(typeof(Settings)).SelectMany(section => Declared(section.PropertyType).Select(number => new SettingKey(section, number)))];

    public string Section { get; }

    public string Name { get; }

    public string Path => $"{Section}.{Name}";

    public double Minimum { get; }

    public double Maximum { get; }

    private bool IsWhole => number.PropertyType == typeof(int);

    /// <exception cref="InputException">A number is out of its range.</exception>
    public static Settings Validate(Settings settings)
    {
        foreach (var key in All)
        {
            key.Require(key.ValueIn(settings));
        }
        return settings;
    }

    /// <summary>The default settings with some numbers replaced.</summary>
    /// <exception cref="InputException">A number is out of its range.</exception>
    public static Settings Build(IEnumerable<(SettingKey Key, double Value)> changes)
    {
        var settings = new Settings();
        foreach (var (key, value) in changes)
        {
            key.Require(value);
            key.number.SetValue(key.section.GetValue(settings), Convert.ChangeType(value, key.number.PropertyType, CultureInfo.InvariantCulture));
        }
        return settings;
    }

    public double ValueIn(Settings settings) => Convert.ToDouble(number.GetValue(section.GetValue(settings)), CultureInfo.InvariantCulture);

    private static IEnumerable<PropertyInfo> Declared(Type type) => type.GetProperties().OrderBy(property => property.MetadataToken);

    private void Require(double value)
    {
        if (!(value >= Minimum && value <= Maximum) || (IsWhole && !double.IsInteger(value)))
        {
            throw new InputException(FormattableString.Invariant(
                $"The setting {Path} is {value}. Give a {(IsWhole ? "whole " : "")}number from {Minimum} to {Maximum}."));
        }
    }
}
