using FeSolver.Fem.Elements;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Model;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Spatial;

namespace FeSolver.IO.Tests.Meshing;

public class RandomStructureTests
{
    // 19, 27, 51 and 57 each have a knot of lines that is hard to mend.
    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(19)]
    [InlineData(27)]
    [InlineData(51)]
    [InlineData(57)]
    public void A_random_structure_meshes_soundly(int seed)
    {
        var structure = Models.Build(RandomStructure.Of(seed));
        var mesh = structure.Mesh();
        var quality = mesh.Quality();
        Assert.Equal(0, quality.Count(QualityBand.Invalid));
        Assert.Single(ConnectedParts.Of(mesh.Model).Distinct());
        Assert.Empty(mesh.Cracks(quality));
        Assert.Empty(mesh.OpenJunctions());
        Assert.InRange(mesh.PlatingArea() / structure.PlatingArea(), 0.995, 1.005);
        Assert.InRange(MassProperties.Of(mesh.Model).Total.Mass / structure.Mass(), 0.995, 1.005);

        // The density of a web makes up for overlaps and cut-outs, and must not hide more than that.
        Assert.All(mesh.Model.ShellSections.Cast<PlateSection>(), section => Assert.InRange(section.Membrane.Density / 2.7e-9, 0.8, 1.4));
    }

    [Fact]
    public void Each_grillage_is_solved_or_refused_with_a_reason_and_none_stops_a_check() => Assert.All(Enumerable.Range(1, 40), seed =>
    {
        var structure = Models.Build(RandomStructure.Of(seed));
        DesignCase loads = new("loads", [new UniformPressure(new([], Box.Everywhere), null, 0.005), new Acceleration(new(0, 0, -Acceleration.Gravity))]);
        var grillages = Grillages.Of(structure with { Model = structure.Model with { Cases = [loads] } }, [RuleSets.Create("lr-2022", new())], new());
        Assert.Equal(Grillages.PlatesOf(structure).Length, grillages.Solved.Length + grillages.Unsolved.Length);
    });

    [Fact]
    public void The_reactions_carry_the_weight()
    {
        var structure = Models.Build(RandomStructure.Of(3));
        Assert.InRange(structure.Mesh().Solve().Reaction.Force.Z / (structure.Mass() * MeshAudit.Gravity), 0.995, 1.005);
    }

    [Fact]
    public void The_mesh_is_the_same_at_any_thread_count()
    {
        var structure = Models.Build(RandomStructure.Of(8));
        var (one, many) = (structure.Mesh(1).Model, structure.Mesh(4).Model);
        Assert.True(one.Nodes.SequenceEqual(many.Nodes) && one.Shells.SequenceEqual(many.Shells) && one.Beams.SequenceEqual(many.Beams));
    }
}
