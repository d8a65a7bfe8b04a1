package mdw.algebra;

import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Adaptive Gauss-Kronrod integration. The range is reached through x = 3t² - 2t³, which crowds the
 * points towards the limits and makes an inverse square root there smooth.
 */
final class Quadrature {
  private static final int SMOOTH_PANELS = 8;
  private static final int ROUGH_PANELS = 32;
  private static final int MOST_SPLITS = 3000;

  /**
   * A table that is read at a function of the variable has its kinks elsewhere than at its keys.
   */
  private static final int SPLITS_FOR_A_BREAK = 20;

  private static final int SPLITS_BEFORE_NOISE = 100;
  private static final double NOISE = 1e-14;
  private static final double WANTED = 1e-10;
  private static final double TOLERATED = 1e-6;
  private static final double BESIDE = 1e-11;

  // The 15-point Kronrod rule from the edge to the centre; every second node is Gauss's.
  private static final double[] NODES = {
    0.9914553711208126,
    0.9491079123427585,
    0.8648644233597691,
    0.7415311855993945,
    0.5860872354676911,
    0.4058451513773972,
    0.20778495500789848,
    0
  };
  private static final double[] KRONROD = {
    0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592,
    0.1690047266392679, 0.19035057806478542, 0.20443294007529889, 0.20948214108472782
  };
  private static final double[] GAUSS = {
    0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694
  };
  private static final int POINTS = 15;
  private static final double[] TO_EDGE = edgeWeights();

  /** A stretch of t, with the integrand at its ends (NaN at a limit) and centre. */
  private record Panel(
      double from,
      double to,
      double first,
      double centre,
      double last,
      double sum,
      double magnitude,
      double error)
      implements Comparable<Panel> {
    @Override
    public int compareTo(Panel other) {
      return Double.compare(other.error, error);
    }
  }

  private final DoubleUnaryOperator f;
  private final double low;
  private final double high;
  private final double[] breaks;
  private final PriorityQueue<Panel> panels = new PriorityQueue<>();
  private double sum;
  private double magnitude;
  private double error;

  Quadrature(DoubleUnaryOperator f, double low, double high, double[] breaks) {
    this.breaks = breaks;
    this.f = f;
    this.low = low;
    this.high = high;
  }

  private static double node(int i) {
    return i < NODES.length ? -NODES[i] : NODES[POINTS - 1 - i];
  }

  // What each node's value contributes to the polynomial through them all, at the upper edge.
  private static double[] edgeWeights() {
    double[] weights = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      weights[i] = 1;
      for (int j = 0; j < POINTS; j++) {
        weights[i] *= i == j ? 1 : (1 - node(j)) / (node(i) - node(j));
      }
    }
    return weights;
  }

  double sum(DoubleSupplier size) {
    cover(SMOOTH_PANELS);
    if (magnitude == 0 || !isAccurate()) {
      // One break makes others likely, and a short patch of load could lie between the points.
      cover(ROUGH_PANELS);
    }
    double stuck = 0;
    int most = MOST_SPLITS + SPLITS_FOR_A_BREAK * breaks.length;
    for (int i = 0; i < most && !isAccurate() && !panels.isEmpty(); i++) {
      if (i == SPLITS_BEFORE_NOISE) {
        // The residual of an exact fit is all rounding error, which no splitting makes smooth.
        double noise = NOISE * size.getAsDouble() * (high - low);
        if (error + stuck <= noise) {
          return Math.abs(sum) <= noise ? 0 : sum;
        }
      }
      Panel worst = panels.remove();
      error -= worst.error();
      if (canSplit(worst)) {
        sum -= worst.sum();
        magnitude -= worst.magnitude();
        double middle = (worst.from() + worst.to()) / 2;
        add(worst.from(), middle, worst.first(), worst.centre());
        add(middle, worst.to(), worst.centre(), worst.last());
      } else {
        stuck += worst.error();
      }
    }
    if (!(error + stuck <= TOLERATED * magnitude)) {
      return Double.NaN;
    }
    return Math.abs(sum) <= Math.min(WANTED * magnitude, 10 * error + 1e-14 * magnitude) ? 0 : sum;
  }

  private boolean isAccurate() {
    return !(error > WANTED * Math.max(Math.abs(sum), 0.01 * magnitude));
  }

  // The panels are a little uneven, to keep off round places where a formula may have no value.
  private void cover(int count) {
    panels.clear();
    sum = 0;
    magnitude = 0;
    error = 0;
    double from = 0;
    double first = Double.NaN;
    int next = 0;
    for (int i = 1; i <= count; i++) {
      double to = i == count ? 1 : (i + 0.0618034) / count;
      for (; next < breaks.length && breaks[next] < place(to); next++) {
        double share = (breaks[next] - low) / (high - low);
        double at = Math.max(from, 0.5 - StrictMath.sin(StrictMath.asin(1 - 2 * share) / 3));
        add(from, at, first, integrand(at - BESIDE));
        from = at;
        first = integrand(at + BESIDE);
      }
      double last = i == count ? Double.NaN : integrand(to);
      add(from, to, first, last);
      from = to;
      first = last;
    }
  }

  private boolean canSplit(Panel panel) {
    double gap = (panel.to() - panel.from()) * (1 - NODES[0]) / 4;
    double start = place(panel.from());
    double end = place(panel.to());
    double dust = 1e-13 * Math.max(Math.abs(start), Math.abs(end));
    return gap > 1e-60
        && end - start > dust
        && (panel.from() > 0 || place(gap) - low > dust)
        && (panel.to() < 1 || high - place(1 - gap) > dust);
  }

  private double place(double t) {
    double u = Math.min(t, 1 - t);
    double inwards = (high - low) * u * u * (3 - 2 * u);
    return t < 0.5 ? low + inwards : high - inwards;
  }

  private double integrand(double t) {
    return f.applyAsDouble(place(t)) * (high - low) * 6 * t * (1 - t);
  }

  private void add(double from, double to, double first, double last) {
    double half = (to - from) / 2;
    double kronrod = 0;
    double gauss = 0;
    double size = 0;
    double atFirst = 0;
    double atLast = 0;
    double centre = 0;
    for (int i = 0; i < POINTS; i++) {
      int k = Math.min(i, POINTS - 1 - i);
      double value = integrand((from + to) / 2 + half * node(i));
      kronrod += KRONROD[k] * value;
      gauss += GAUSS[k] * value;
      size += KRONROD[k] * Math.abs(value);
      atFirst += TO_EDGE[POINTS - 1 - i] * value;
      atLast += TO_EDGE[i] * value;
      centre = i == POINTS / 2 ? value : centre;
    }
    // A break between the outermost node and the edge shows only in the value at the edge.
    double unseen =
        (Double.isNaN(first) ? 0 : Math.abs(first - atFirst))
            + (Double.isNaN(last) ? 0 : Math.abs(last - atLast));
    double doubt = half * (Math.abs(kronrod - gauss) + 0.05 * unseen);
    panels.add(new Panel(from, to, first, centre, last, half * kronrod, half * size, doubt));
    sum += half * kronrod;
    magnitude += half * size;
    error += doubt;
  }
}
