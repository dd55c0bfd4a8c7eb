/** A kit at work: the instance of an input, the maps between solutions, and the claims. */
@NullMarked
package tdwlab.internal.assemble;

import org.jspecify.annotations.NullMarked;
