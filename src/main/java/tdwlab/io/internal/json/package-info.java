/** Reads and writes an instance as JSON. Not for users. */
@NullMarked
package tdwlab.io.internal.json;

import org.jspecify.annotations.NullMarked;
