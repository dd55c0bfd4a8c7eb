/** Reads and writes GraphML. Not for users. */
@NullMarked
package tdwlab.io.internal.graphml;

import org.jspecify.annotations.NullMarked;
