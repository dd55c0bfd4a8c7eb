package tdwlab.solve.internal.crowd;

import java.util.Optional;

/** Looks for prices on the whole network that give a high lower bound. */
sealed interface Pricer permits Bottlenecks, RushHours {
  /** Takes one step, reports any better bound, and returns the work that it was. */
  long step(Crowd.Ledger bounds);

  /** Whether it gains little from now on. */
  boolean isSettled();

  /** What the prices teach a search for schedules, if anything. It is good until the next step. */
  Optional<Guide> guide();
}
