/** Writes the steps of a certificate as a search takes them. */
@NullMarked
package tdwlab.internal.journal;

import org.jspecify.annotations.NullMarked;
