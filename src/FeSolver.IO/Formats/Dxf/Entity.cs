namespace FeSolver.IO.Formats.Dxf;

/// <summary>One entity's groups, as far as they bear on its shape.</summary>
internal sealed class Entity(string kind, EntityPlace place)
{
    public string Kind => kind;

    public EntityPlace Place { get; set; } = place;

    public string Layer { get; set; } = "0";

    /// <summary>Of a block, or of the block that it inserts.</summary>
    public string Name { get; set; } = "";

    public List<(int Code, double Value)> Numbers { get; } = [];

    public List<Entity> Vertices { get; } = [];

    public int Flags => Whole(70);

    /// <summary>Its object coordinate system, from its extrusion by the DXF reference's arbitrary axis algorithm.</summary>
    public Axes Axes
    {
        get
        {
            var extrusion = new Vec3(Number(210), Number(220), Number(230, 1));
            if (extrusion.Length < 1e-12) return Axes.Basic;
            var z = extrusion.Unit;
            var x = (Math.Abs(z.X) < 1.0 / 64 && Math.Abs(z.Y) < 1.0 / 64 ? Vec3.UnitY : Vec3.UnitZ).Cross(z).Unit;
            return new(x, z.Cross(x), z);
        }
    }

    public double Number(int code, double absent = 0)
    {
        foreach (var group in Numbers)
        {
            if (group.Code == code) return group.Value;
        }

        return absent;
    }

    public int Whole(int code, int absent = 0) => (int)Math.Clamp(Number(code, absent), -int.MaxValue, int.MaxValue);

    /// <summary>The point whose x has this code. The oldest files give z once, as an elevation.</summary>
    public Vec3 Point(int code = 10) => new(Number(code), Number(code + 10), Number(code + 20, Number(38)));
}
