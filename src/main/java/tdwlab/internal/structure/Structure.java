package tdwlab.internal.structure;

/** What a reduction knows of its instance's parts, which the graph alone does not tell. */
public sealed interface Structure permits Assembly, PaperGadgets {}
