/** The walks that a demand can take, and searches of an instance's graph. Not part of the API. */
@NullMarked
package tdwlab.internal.walks;

import org.jspecify.annotations.NullMarked;
