namespace FeSolver.Benchmarks.Peers;

/// <summary>Writes a deckhouse for Nastran and for CalculiX, with the same mesh and ids in both.</summary>
internal static class DeckhouseFiles
{
    private static readonly DeckhousePart[] Parts = Enum.GetValues<DeckhousePart>();

    public static string CalculixLoad(double scale = 1) => $"*DLOAD\ndeck,P,{-scale * Deckhouse.Pressure:0.000E+00}";

    /// <summary>Each case after the first scales the deck pressure and adds a force at a node of its own.</summary>
    public static void WriteNastran(string path, DeckhouseMesh mesh, int cases = 1)
    {
        using var file = Create(path);
        file.WriteLine("SOL 101\nCEND\nTITLE = DECKHOUSE");
        for (int c = 1; c <= cases; c++) file.WriteLine($"SUBCASE {c}\n  SPC = 1\n  LOAD = {c}\n  DISPLACEMENT = ALL");
        file.WriteLine($"BEGIN BULK\nMAT1,1,{Deckhouse.Young:F1},,{Deckhouse.Poisson},{Deckhouse.Density:0.00E+00}");
        foreach (var part in Parts) file.WriteLine($"$ {NameOf(part)}\nPSHELL,{(int)part + 1},1,{Deckhouse.ThicknessOf(part)}.,1,,1");
        foreach (var (n, at) in mesh.Nodes.Index()) file.WriteLine($"GRID*   {n + 1,16}{"",16}{at.X,16:F6}{at.Y,16:F6}\n*       {at.Z,16:F6}");
        foreach (var (e, q) in mesh.Quads.Index()) file.WriteLine($"CQUAD4  {e + 1,8}{(int)q.Part + 1,8}{q.A + 1,8}{q.B + 1,8}{q.C + 1,8}{q.D + 1,8}");
        foreach (var (e, _) in QuadsOf(mesh, DeckhousePart.Deck)) file.WriteLine($"PLOAD4,1,{e + 1},{-Deckhouse.Pressure}");
        for (int c = 2; c <= cases; c++)
        {
            file.WriteLine($"FORCE,{cases + c},{(long)mesh.Nodes.Length * c / (cases + 1)},,100.,1.,1.,-1.");
            file.WriteLine($"LOAD,{c},1.,{1 + 0.05 * c:F2},1,1.,{cases + c}");
        }
        foreach (int node in mesh.Clamped) file.WriteLine($"SPC1,1,123456,{node + 1}");
        file.WriteLine("ENDDATA");
    }

    /// <param name="step">What stands between *STEP and *END STEP; null for the static displacements.</param>
    public static void WriteCalculix(string path, DeckhouseMesh mesh, string step = null)
    {
        using var file = Create(path);
        file.WriteLine("*NODE,NSET=NALL");
        foreach (var (n, at) in mesh.Nodes.Index()) file.WriteLine($"{n + 1},{at.X:F6},{at.Y:F6},{at.Z:F6}");
        foreach (var part in Parts)
        {
            file.WriteLine($"*ELEMENT,TYPE=S4,ELSET={NameOf(part)}");
            foreach (var (e, q) in QuadsOf(mesh, part)) file.WriteLine($"{e + 1},{q.A + 1},{q.B + 1},{q.C + 1},{q.D + 1}");
        }
        file.WriteLine($"*MATERIAL,NAME=ALU\n*ELASTIC\n{Deckhouse.Young:F1},{Deckhouse.Poisson}\n*DENSITY\n{Deckhouse.Density:0.00E+00}");
        foreach (var part in Parts) file.WriteLine($"*SHELL SECTION,ELSET={NameOf(part)},MATERIAL=ALU\n{Deckhouse.ThicknessOf(part)}.");
        file.WriteLine("*BOUNDARY");
        foreach (int node in mesh.Clamped) file.WriteLine($"{node + 1},1,6");
        file.WriteLine($"*STEP\n{step ?? $"*STATIC\n{CalculixLoad()}\n*NODE PRINT,NSET=NALL\nU"}\n*END STEP");
    }

    private static StreamWriter Create(string path) => new(File.Create(path), bufferSize: 1 << 16) { NewLine = "\n" };

    private static string NameOf(DeckhousePart part) => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(part.ToString());

    private static IEnumerable<(int Index, DeckhouseMesh.Quad Item)> QuadsOf(DeckhouseMesh mesh, DeckhousePart part) =>
        mesh.Quads.Index().Where(quad => quad.Item.Part == part);
}
