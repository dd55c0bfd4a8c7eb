/** The table command. */
@NullMarked
package tdwlab.cli.table;

import org.jspecify.annotations.NullMarked;
