/** The draw command. */
@NullMarked
package tdwlab.cli.draw;

import org.jspecify.annotations.NullMarked;
