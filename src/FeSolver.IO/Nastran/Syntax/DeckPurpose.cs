namespace FeSolver.IO.Nastran.Syntax;

/// <summary>The analysis that a deck is read for, which settles the subcases and the cards that matter.</summary>
internal enum DeckPurpose { Statics, Buckling, Vibration }
