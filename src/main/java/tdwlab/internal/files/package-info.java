/** Writes a file whole or not at all. */
@NullMarked
package tdwlab.internal.files;

import org.jspecify.annotations.NullMarked;
