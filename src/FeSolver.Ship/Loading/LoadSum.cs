namespace FeSolver.Ship.Loading;

/// <summary>The finite-element loads of one case, as they are gathered.</summary>
internal sealed class LoadSum(FeModel model)
{
    private readonly Dictionary<int, NodalLoad> nodal = [];

    public List<Pressure> Pressures { get; } = [];

    public List<BeamLoad> BeamLoads { get; } = [];

    public List<Vec3> PointLoads { get; } = [];

    public Vec3 Acceleration { get; set; }

    public void Add(int node, Vec3 force, Vec3 moment = default)
    {
        var sum = nodal.GetValueOrDefault(node);
        nodal[node] = new(node, sum.Force + force, sum.Moment + moment);
    }

    public void Add(in SurfacePoint point, Vec3 force)
    {
        for (int corner = 0; corner < 3; corner++) Add(point.Triangle.Node(corner), force * point.Shares[corner]);
    }

    /// <summary>Shares a force at a point, and a moment, among weighted nodes as Nastran's RBE3 does.</summary>
    public void Spread(IReadOnlyDictionary<int, double> weights, Vec3 at, Vec3 force, Vec3 moment, params SymmetryPlane[] mirrors)
    {
        var share = ShareAmong(weights, mirrors).Of(at, force, moment);
        foreach (var (node, weight) in weights) Add(node, share.Force(model.Nodes[node].Position) * weight, share.Moment * weight);
    }

    public RigidShare ShareAmong(IReadOnlyDictionary<int, double> weights, SymmetryPlane[] mirrors) =>
        RigidShare.Mirrored([.. weights.Select(pair => (model.Nodes[pair.Key].Position, pair.Value))], mirrors);

    public LoadCase ToCase(int id, string name, Restraints restraints, Origin origin) => new(id, name, restraints, origin)
    {
        NodalLoads = [.. nodal.Values.Where(load => load.Force != default || load.Moment != default).OrderBy(load => load.Node)],
        Pressures = [.. Pressures],
        BeamLoads = [.. BeamLoads],
        Acceleration = Acceleration,
    };
}
