using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Hands the bulk data's cards, in order, to a reader. A second thread can split the lines ahead of it.</summary>
internal sealed class CardStream : IDisposable
{
    private const int BatchSize = 1024, Batches = 4;

    private readonly BlockingCollection<Batch> full = [], empty = [];
    private Batch filling = new();

    public static void Read(DeckLines lines, PropertyComments comments, Action<CardText> read, DiagnosticLog log, bool inParallel)
    {
        if (inParallel)
        {
            using var stream = new CardStream();
            stream.Run(new(lines, comments, log, stream.Deliver), read);
            return;
        }

        new CardSplitter(lines, comments, log, card =>
        {
            read(card);
            return card;
        }).Run();
    }

    public void Dispose()
    {
        full.Dispose();
        empty.Dispose();
    }

    private void Run(CardSplitter splitter, Action<CardText> read)
    {
        for (int batch = 1; batch < Batches; batch++) empty.Add(new());
        var splitting = Task.Factory.StartNew(() => Split(splitter), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (var batch in full.GetConsumingEnumerable())
            {
                for (int card = 0; card < batch.Count; card++) read(batch.Cards[card]!);
                batch.Count = 0;
                empty.Add(batch);
            }
        }
        finally
        {
            // If the reader has given up, this stops the splitter at its next batch.
            empty.CompleteAdding();
            Task.WaitAny(splitting);
        }

        splitting.GetAwaiter().GetResult();
    }

    private void Split(CardSplitter splitter)
    {
        try
        {
            splitter.Run();
        }
        finally
        {
            full.Add(filling);
            full.CompleteAdding();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CardText Deliver(CardText card)
    {
        var spare = filling.Cards[filling.Count] ?? new();
        filling.Cards[filling.Count++] = card;
        if (filling.Count < BatchSize) return spare;
        full.Add(filling);
        filling = empty.TryTake(out var next, Timeout.Infinite) ? next : throw new OperationCanceledException();
        return spare;
    }

    private sealed class Batch
    {
        public CardText?[] Cards { get; } = new CardText?[BatchSize];

        public int Count { get; set; }
    }
}
