namespace Skycarve.Search.Rivals;

/// <summary>A genome and the scored map that it draws.</summary>
internal sealed record Member<TGenome>(TGenome Genome, Individual Individual)
{
    public double Energy => Individual.Fitness.Energy();
}
