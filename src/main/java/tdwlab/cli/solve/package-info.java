/** The solve command. */
@NullMarked
package tdwlab.cli.solve;

import org.jspecify.annotations.NullMarked;
