using FeSolver.IO.Nastran.Writing;

namespace FeSolver.IO.Nastran;

/// <summary>Writes a model as a SOL 101 deck in fixed field, with a subcase for each load case and part names as comments.</summary>
internal static class DeckWriter
{
    /// <summary>Ids are kept where Nastran allows them. The stream is left open.</summary>
    public static void Write(Stream stream, FeModel model)
    {
        var cards = new CardWriter(stream);
        var ids = new DeckIds(model);
        var cases = new CaseWriter(cards, model, ids);
        cases.WriteControl();
        cards.Line("BEGIN BULK");
        if (!model.FixIdleFreedoms) cards.Start("PARAM").Word("AUTOSPC").Word("NO").End();
        new PropertyWriter(cards, model, ids).Write();
        new MeshWriter(cards, model, ids).Write();
        cases.WriteBulk();
        cards.Line("ENDDATA");
        cards.Flush();
    }
}
