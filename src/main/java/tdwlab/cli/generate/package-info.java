/** The commands that write an input: generate and convert. */
@NullMarked
package tdwlab.cli.generate;

import org.jspecify.annotations.NullMarked;
