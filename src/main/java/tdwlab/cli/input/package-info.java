/** From the command line's files, generator options and reduction to the input of a command. */
@NullMarked
package tdwlab.cli.input;

import org.jspecify.annotations.NullMarked;
