/** The options that many commands share, and the outputs that they choose. */
@NullMarked
package tdwlab.cli.options;

import org.jspecify.annotations.NullMarked;
