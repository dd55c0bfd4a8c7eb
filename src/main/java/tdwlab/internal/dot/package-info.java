/** Parses DOT into a graph with attributes, and gives it no meaning. Not for users. */
@NullMarked
package tdwlab.internal.dot;

import org.jspecify.annotations.NullMarked;
