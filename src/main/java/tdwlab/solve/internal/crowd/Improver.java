package tdwlab.solve.internal.crowd;

import java.util.Optional;
import tdwlab.model.Deadline;

/** Looks for ever better schedules. */
sealed interface Improver permits Annealing, Negotiation {
  /** Goes on for about so much work, offers what it finds, and returns the work that it was. */
  long run(long work, Crowd.Ledger bounds, Optional<Guide> priced, Deadline deadline);

  /** The cost of the best schedule that it has seen. */
  long best();
}
