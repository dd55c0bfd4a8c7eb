/** What every command stands on: its streams, its exit code and its failures. */
@NullMarked
package tdwlab.cli.terminal;

import org.jspecify.annotations.NullMarked;
