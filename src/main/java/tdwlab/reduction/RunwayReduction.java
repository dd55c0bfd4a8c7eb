package tdwlab.reduction;

import tdwlab.interval.Colouring;
import tdwlab.interval.Intervals;
import tdwlab.model.Variant;

/** The paper's reduction from min-sum colouring of intervals to min-sum TDW on runways. */
public final class RunwayReduction implements Reduction<Intervals, Colouring> {
  @Override
  public String name() {
    return "runway";
  }

  @Override
  public SourceProblem<Intervals, Colouring> source() {
    return SourceProblem.minSumColouring();
  }

  @Override
  public Runway reduce(Intervals intervals) {
    return reduce(intervals, Variant.PLAIN);
  }

  @Override
  public Runway reduce(Intervals intervals, Variant variant) {
    return new Runway(intervals, variant);
  }
}
