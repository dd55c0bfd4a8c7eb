/**
 * Proves a solver's bound again, on the checker's model and in its steps. Nothing here needs to be
 * trusted.
 */
@NullMarked
package tdwlab.internal.certify;

import org.jspecify.annotations.NullMarked;
