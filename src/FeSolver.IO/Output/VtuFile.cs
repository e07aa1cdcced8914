using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace FeSolver.IO.Output;

internal enum VtuGroup { PointData, CellData, Points, Cells }

/// <summary>VTK's XML unstructured grid with raw appended data. Values are drawn only as they are written.</summary>
internal sealed class VtuFile(int points, int cells)
{
    private readonly List<(VtuGroup Group, string Attributes, long Bytes, Action<Stream> Write)> arrays = [];

    /// <typeparam name="T">A byte, an int, a float, or one or more doubles.</typeparam>
    public void Add<T>(VtuGroup group, string name, int count, IEnumerable<T> values, int components = 1)
        where T : unmanaged
    {
        string type = default(T) switch { byte => "UInt8", int => "Int32", float => "Float32", _ => "Float64" };
        string attributes = FormattableString.Invariant($"type=\"{type}\" Name=\"{Escape(name)}\" NumberOfComponents=\"{components}\"");
        arrays.Add((group, attributes, (long)count * Unsafe.SizeOf<T>(), stream =>
        {
            foreach (var block in values.Chunk(2048)) stream.Write(MemoryMarshal.AsBytes(block.AsSpan()));
        }
        ));
    }

    public void Write(Stream stream)
    {
        void Text(FormattableString text) => stream.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant(text)));
        var groups = arrays.GroupBy(array => array.Group).OrderBy(group => group.Key).ToList();
        Text($"<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n");
        Text($"<UnstructuredGrid>\n<Piece NumberOfPoints=\"{points}\" NumberOfCells=\"{cells}\">\n");
        long offset = 0;
        foreach (var group in groups)
        {
            Text($"<{group.Key}>\n");
            foreach (var array in group)
            {
                Text($"<DataArray {array.Attributes} format=\"appended\" offset=\"{offset}\"/>\n");
                offset += sizeof(long) + array.Bytes;
            }

            Text($"</{group.Key}>\n");
        }

        Text($"</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_");
        foreach (var array in groups.SelectMany(group => group))
        {
            stream.Write(BitConverter.GetBytes(array.Bytes));
            array.Write(stream);
        }

        Text($"\n</AppendedData>\n</VTKFile>\n");
    }

    private static string Escape(string name) =>
        System.Security.SecurityElement.Escape(string.Concat(name.Select(letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter)));
}
