/** The walks that a demand can take, for the claims and their samples. Not part of the API. */
@NullMarked
package tdwlab.internal.walks;

import org.jspecify.annotations.NullMarked;
