/** The command that proves a kit for every input. */
@NullMarked
package tdwlab.cli.prove;

import org.jspecify.annotations.NullMarked;
