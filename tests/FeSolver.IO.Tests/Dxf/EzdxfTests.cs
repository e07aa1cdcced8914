using System.Globalization;
using FeSolver.Fem.Geometry;
using FeSolver.IO.Formats.Dxf;
using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Tests.Dxf;

/// <summary>Compares with ezdxf, an independent reader.</summary>
public sealed class EzdxfTests : IDisposable
{
    private const string Python = "/usr/bin/python3";
    private const int NotInstalled = 77;

    // Prints the faults that the audit finds, then length, area and bounds.
    private const string Script = """
        import sys
        try:
            import ezdxf
        except ImportError:
            sys.exit(77)
        from ezdxf.math import Matrix44, Vec3
        runs, faces = [], []
        def walk(entities, matrix):
            for e in entities:
                kind, moved = e.dxftype(), lambda points: list(matrix.transform_vertices(points))
                if kind == "INSERT":
                    for copy in e.multi_insert() if e.mcount > 1 else [e]:
                        walk(e.block(), copy.matrix44() @ matrix)
                elif kind == "LINE":
                    runs.append(moved([e.dxf.start, e.dxf.end]))
                elif kind in ("ARC", "CIRCLE"):
                    runs.append(moved(e.vertices(e.angles(721) if kind == "ARC" else [step / 2 for step in range(721)])))
                elif kind == "3DFACE":
                    faces.append(moved(e.wcs_vertices()))
                elif kind.endswith("POLYLINE"):
                    walk(e.virtual_entities(), matrix)
        drawing = ezdxf.readfile(sys.argv[1])
        walk(drawing.modelspace(), Matrix44())
        audit, points = drawing.audit(), [point.xyz for shape in runs + faces for point in shape]
        print(len(audit.errors) + len(audit.fixes), sum(a.distance(b) for run in runs for a, b in zip(run, run[1:])),
              sum(Vec3.sum((b - face[0]).cross(c - face[0]) for b, c in zip(face[1:], face[2:])).magnitude / 2 for face in faces),
              *map(min, zip(*points)), *map(max, zip(*points)))
        """;

    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [SkippableFact]
    public void Lengths_areas_and_bounds_agree()
    {
        // ezdxf tells the parts of a light polyline by their subclass markers, which it looks for only after R12.
        string text = DxfReaderTests.Everything.Text.Replace("LWPOLYLINE\n", "LWPOLYLINE\n100\nAcDbEntity\n100\nAcDbPolyline\n")
            .Replace("HEADER\n", "HEADER\n9\n$ACADVER\n1\nAC1015\n");
        double[] theirs = Ezdxf(files.Write("sample.dxf", text));
        var (length, area, bounds) = Sketch.Measure(DxfReaderTests.Everything.Read());
        Assert.Equal(1, length / theirs[1], 1e-5);
        Assert.Equal(1, area / theirs[2], 1e-9);
        Assert.InRange(bounds.Min.DistanceTo(Vec3.At(theirs, 3)) + bounds.Max.DistanceTo(Vec3.At(theirs, 6)), 0, 1e-3);
    }

    [SkippableFact]
    public void Its_audit_accepts_what_we_write_whatever_the_parts_are_called()
    {
        string[] names = ["deck", "DECK", "più <a/b>: 甲板", "", new('x', 300), new('x', 301)];
        var figures = names.SelectMany(name => new Figure[]
        {
            new Face("shell", name, [Vec3.Zero, new(4, 0, 0), new(0, 3, 0)]),
            new Curve("beam", name, [new(Vec3.Zero, new(0, 1e-20, 2))]),
        });
        using (var file = File.Create(files.PathOf("mesh.dxf"))) IDrawingFormat.Dxf.Write(file, figures, 1000);
        var back = IDrawingFormat.Dxf.Read(files.PathOf("mesh.dxf"));
        Assert.Equal((1000, names.Length), (back.Unit, back.Figures.DistinctBy(figure => figure.Layer.ToUpperInvariant()).Count()));
        Assert.Equal([0, 12, 36, 0, 0, 0, 4, 3, 2], Ezdxf(files.PathOf("mesh.dxf")));
    }

    private static double[] Ezdxf(string path)
    {
        var (status, output, error) = File.Exists(Python) ? Programs.Run([Python, "-c", Script, path]) : (NotInstalled, "", "");
        Skip.If(status == NotInstalled, $"needs ezdxf for {Python} (Debian: python3-ezdxf)");
        Assert.True(status == 0, error);
        return [.. output.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
    }
}
