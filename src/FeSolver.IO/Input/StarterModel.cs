using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Input;

/// <summary>Writes a commented model to start from.</summary>
internal static class StarterModel
{
    public const string SchemaName = "model.schema.json";

    /// <param name="withSchema">Also writes the JSON Schema beside it, and points editors to it.</param>
    /// <returns>The path that was written.</returns>
    public static string Write(string name, bool withSchema)
    {
        string path = ModelLoader.IsYaml(name) ? name : $"{name}.yaml", title = Path.GetFileNameWithoutExtension(path);
        if (string.IsNullOrWhiteSpace(title) || title.Any(char.IsControl))
            throw new InputException(default, "that is no name for a file; give one such as 'deckhouse'");
        if (Path.Exists(path)) throw new InputException(SourceFiles.Of(path), "this exists already and is left as it is; give another name");

        string text = Resource("starter.yaml").Replace("name: NAME", $"name: '{title.Replace("'", "''")}'");
        try
        {
            string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
            if (withSchema) File.WriteAllText(Path.Combine(folder, SchemaName), Resource(SchemaName));
            using var writer = new StreamWriter(new FileStream(path, FileMode.CreateNew));
            writer.Write(withSchema ? $"# yaml-language-server: $schema={SchemaName}\n{text}" : text);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(SourceFiles.Of(path), $"cannot be written ({failure.Message.TrimEnd('.')}); give another name or folder");
        }

        return path;
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(StarterModel).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
