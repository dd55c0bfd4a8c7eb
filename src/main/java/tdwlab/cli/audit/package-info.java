/** The command that checks certificates. */
@NullMarked
package tdwlab.cli.audit;

import org.jspecify.annotations.NullMarked;
