/** The formats in the DIMACS manner: CNF, WCNF, graphs and {@code .tdw}. Not for users. */
@NullMarked
package tdwlab.io.internal.dimacs;

import org.jspecify.annotations.NullMarked;
