/** What a reduction tells a picture about its instance. Not part of the API. */
@NullMarked
package tdwlab.internal.structure;

import org.jspecify.annotations.NullMarked;
