/** The sweep command. */
@NullMarked
package tdwlab.cli.sweep;

import org.jspecify.annotations.NullMarked;
