/** A kit's proof, written out in LaTeX for a reader who does not have the tool. */
@NullMarked
package tdwlab.internal.writeup;

import org.jspecify.annotations.NullMarked;
