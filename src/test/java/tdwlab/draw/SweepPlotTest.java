package tdwlab.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SweepPlotTest {
  @Test
  void drawsBothBoundsAndMarksOnlyViolations() {
    SweepPlot plot = new SweepPlot(29).addRatio(1, 21).addRatio(5, 29).addSides(1, 1);
    assertThat(plot.toSvg()).contains("α = 29", "21, tight", "equality").doesNotContain("violated");
    assertThat(plot.addSides(2, 1).toSvg()).containsOnlyOnce("violated");
    assertThat(new SweepPlot(20).addRatio(1, 21).toSvg()).containsOnlyOnce("violated");
  }

  @Test
  void theOrderOfThePointsDoesNotShow() {
    assertThat(new SweepPlot(29).addRatio(1, 21).addRatio(5, 16).toSvg())
        .isEqualTo(new SweepPlot(29).addRatio(5, 16).addRatio(1, 21).addRatio(5, 16).toSvg());
  }

  @Test
  void noPointsStillGiveAxes() {
    assertThat(new SweepPlot(29).toSvg())
        .contains("clauses")
        .doesNotContain("NaN", "an input", ">a schedule<");
  }
}
