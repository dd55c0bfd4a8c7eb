/** The paper's results, tested on instances. */
@NullMarked
package tdwlab.internal.paper;

import org.jspecify.annotations.NullMarked;
