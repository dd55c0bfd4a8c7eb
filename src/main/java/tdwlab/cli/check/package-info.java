/** The commands that apply a reduction to one input: check, reduce, decode and verify. */
@NullMarked
package tdwlab.cli.check;

import org.jspecify.annotations.NullMarked;
