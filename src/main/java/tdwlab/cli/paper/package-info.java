/** The paper command. */
@NullMarked
package tdwlab.cli.paper;

import org.jspecify.annotations.NullMarked;
