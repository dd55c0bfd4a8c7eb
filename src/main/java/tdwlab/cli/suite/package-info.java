/** The commands on benchmark suites: export and score. */
@NullMarked
package tdwlab.cli.suite;

import org.jspecify.annotations.NullMarked;
