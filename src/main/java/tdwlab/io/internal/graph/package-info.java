/** Lists of edges, and what a graph means in any format. Not for users. */
@NullMarked
package tdwlab.io.internal.graph;

import org.jspecify.annotations.NullMarked;
