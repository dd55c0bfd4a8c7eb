/**
 * Four finite checks that prove a kit right for every input. They use no solver; docs/proofs.md has
 * the argument.
 */
@NullMarked
package tdwlab.internal.proof;

import org.jspecify.annotations.NullMarked;
