/** Writes an instance as DOT. Not for users. */
@NullMarked
package tdwlab.io.internal.dot;

import org.jspecify.annotations.NullMarked;
