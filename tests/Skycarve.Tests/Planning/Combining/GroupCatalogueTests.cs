using Skycarve.Airspace;
using Skycarve.Planning.Combining;

namespace Skycarve.Tests.Planning.Combining;

public class GroupCatalogueTests
{
    // A row of n columns has n(n+1)/2 stretches, and so has a stack. A square of four has 13 connected subsets.
    [Theory]
    [InlineData(3, 1, 2, 6 * 3)]
    [InlineData(2, 1, 5, 3 * 15)]
    [InlineData(2, 2, 3, 13 * 6)]
    public void Every_connected_prism_is_listed(int across, int up, int layers, int count) =>
        Assert.Equal(count, new GroupCatalogue(new(Blocks.Grid(across, up, layers)), null).Groups!.Length);

    [Fact]
    public void A_ring_round_another_sector_is_not_permitted()
    {
        var sectors = new ElementarySectors(Blocks.Grid(3, 3, 1));
        var catalogue = new GroupCatalogue(sectors, null);

        Assert.DoesNotContain(sectors.Where(sector => sectors.Names[sector] != "E1"), catalogue.Groups!);
        Assert.Contains(sectors.Where(sector => sectors.Names[sector] is not ("E1" or "B1")), catalogue.Groups!);
    }

    [Fact]
    public void A_prism_may_follow_the_airspace_down_a_step()
    {
        var catalogue = new GroupCatalogue(new(new Sectorization([Blocks.At("LOW", 0, 0, 100, 300), Blocks.At("HIGH", 0, 0, 300), Blocks.At("EAST", 1, 0, 200)])), null);

        Assert.Equal(["ALL", "EAST", "HIGH", "HIGH+LOW", "LOW"], catalogue.Groups!.Select(catalogue.NameOf).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("LFBBH1 LFBBH2 LFBBH3", "LFBBH1-3")]
    [InlineData("LFBBH1 LFBBH2 LFBBN1 LFBBN2", "LFBB(H+N)1-2")]
    [InlineData("S9 S10 S11 S2", "S2/9-11")]
    [InlineData("BOHAI BEIJING", "BEIJING+BOHAI")]
    [InlineData("A1 A2 B1", "A1-2+B1")]
    [InlineData("P Q", "P+Q'")]
    public void A_name_spells_out_the_members(string members, string name) =>
        Assert.Equal(name, GroupName.Of(members.Split(' '), [.. members.Split(' '), "P+Q"]));

    [Fact]
    public void No_two_groups_share_a_name()
    {
        var catalogue = new GroupCatalogue(new(Blocks.Grid(3, 2, 4)), null);

        Assert.Distinct(catalogue.Groups!.Select(catalogue.NameOf));
    }
}
