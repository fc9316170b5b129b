import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The samplers to record, with parameters that reach the branches of their algorithms. */
final class SamplerCalls {
  /** Stands for the case's generator among a call's arguments. */
  static final String RNG = "$rng";

  private static final Call NORMAL = of("ZigguratSampler.NormalizedGaussian");

  private final Inputs inputs;
  private final List<Call> calls = new ArrayList<>();

  SamplerCalls(Inputs inputs) {
    this.inputs = inputs;
    addNormals();
    addOtherContinuous();
    addDiscrete();
    addWeighted();
    addVectors();
    addCollections();
  }

  List<Call> all() {
    return calls;
  }

  private void addNormals() {
    for (String name : List.of(
        "BoxMullerNormalizedGaussianSampler", "MarsagliaNormalizedGaussianSampler",
        "ZigguratNormalizedGaussianSampler", "ZigguratSampler.NormalizedGaussian")) {
      add(name);
      addCall("GaussianSampler.of", of(name), near(45.6), near(2.3));
    }
    addCall("LogNormalSampler.of", NORMAL, near(-1), near(0.75));
  }

  private void addOtherContinuous() {
    add("ZigguratSampler.Exponential");
    add("ZigguratSampler.Exponential", near(3.5));
    add("AhrensDieterExponentialSampler", near(3.5));
    for (double shape : reals(near(0.05), near(0.6), 1, near(2.5), near(400))) {
      add("AhrensDieterMarsagliaTsangGammaSampler", shape, near(3));
    }
    for (double[] shapes : new double[][] {{0.5, 0.4}, {0.3, 4}, {4, 0.3}, {2, 5}, {50, 3}}) {
      add("ChengBetaSampler", near(shapes[0]), near(shapes[1]));
    }
    add("ContinuousUniformSampler", near(-3), near(8));
    add("ContinuousUniformSampler", near(-3), near(8), true);
    add("ContinuousUniformSampler", 0.0, 1.0, true);
    for (double shape : reals(0.5, 3)) add("InverseTransformParetoSampler", near(2), near(shape));
    add("LevySampler", near(1), near(2));
    for (double freedom : reals(1, near(2.5), near(30), 1e17)) add("TSampler", freedom);
    double[][] alphasAndBetas = {
      {2, 0}, {1, 0}, {0.5, 1}, {0.5, -1}, {1, near(0.5)}, {near(1.3), 0},
      {near(1.3), near(0.7)}, {near(0.7), near(-0.4)}, {1.0001, near(0.9)},
    };
    for (double[] pair : alphasAndBetas) add("StableSampler", pair[0], pair[1]);
    add("StableSampler", near(1.5), near(0.3), near(2), near(-1));
  }

  private void addDiscrete() {
    int[][] intRanges = {
      {1, 6}, {5, 5}, {0, 255}, {-1000, 999999}, {-2000000000, 2000000000},
      {Integer.MIN_VALUE, Integer.MAX_VALUE},
    };
    for (int[] range : intRanges) add("DiscreteUniformSampler", range[0], range[1]);
    long[][] longRanges = {
      {1, 6}, {0, (1L << 40) - 1}, {-5, 6000000000000000007L},
      {-7000000000000000000L, 7000000000000000000L}, {Long.MIN_VALUE, Long.MAX_VALUE},
    };
    for (long[] range : longRanges) add("UniformLongSampler", range[0], range[1]);
    for (double chance : reals(1, near(0.3), near(1e-4))) add("GeometricSampler", chance);
    for (double mean : reals(near(0.2), near(39.5), 40, near(123.4), near(1e5))) {
      add("PoissonSampler", mean);
    }
    for (String name : List.of(
        "SmallMeanPoissonSampler", "KempSmallMeanPoissonSampler", "LargeMeanPoissonSampler",
        "MarsagliaTsangWangDiscreteSampler.Poisson")) {
      for (double mean : reals(4.5, 60)) add(name, near(mean));
    }
    Object[][] binomials = {{20, near(0.3)}, {500, near(0.9)}, {9, 0.0}, {9, 1.0}};
    for (Object[] args : binomials) add("MarsagliaTsangWangDiscreteSampler.Binomial", args);
    Object[][] zipfs = {{5, near(1.2)}, {100000, 1.0}, {1000, near(0.4)}, {10, 0.0}};
    for (Object[] args : zipfs) add("RejectionInversionZipfSampler", args);
  }

  private void addWeighted() {
    double[] few = {0.1, 0.2, near(0.3), 0.4};
    double[] many = inputs.random.ints(301, 0, 50).asDoubleStream().toArray();
    for (String name : List.of(
        "AliasMethodDiscreteSampler", "GuideTableDiscreteSampler",
        "MarsagliaTsangWangDiscreteSampler.Enumerated", "FastLoadedDiceRollerDiscreteSampler")) {
      for (double[] weights : List.of(few, reals(0, 3, 0, 1, near(7)), many)) add(name, weights);
    }
    add("AliasMethodDiscreteSampler", many, -1);
    add("AliasMethodDiscreteSampler", many, 2);
    add("GuideTableDiscreteSampler", many, 2.0);
    add("FastLoadedDiceRollerDiscreteSampler", new long[] {3, 0, 11, 7});
  }

  private void addVectors() {
    add("DirichletSampler", reals(near(0.5), 2, near(7)));
    addCall("DirichletSampler.symmetric", RNG, 4, near(1.5));
    for (String name : List.of("UnitSphereSampler", "UnitBallSampler")) {
      for (int dimension : List.of(1, 2, 3, inputs.choose(5, 6))) add(name, dimension);
    }
    for (int dimension = 1; dimension <= 5; dimension++) {
      double[] a = point(dimension), b = point(dimension);
      double[] c = point(dimension), d = point(dimension);
      add("LineSampler", a, b);
      if (dimension == 1) continue;
      add("BoxSampler", a, b);
      add("TriangleSampler", a, b, c);
      if (dimension == 3) add("TetrahedronSampler", a, b, c, d);
    }
  }

  private void addCollections() {
    for (String name : List.of("PermutationSampler", "CombinationSampler")) {
      for (Object[] args : new Object[][] {{6, 3}, {7, 7}, {10, 8}, {1000, 4}}) add(name, args);
    }
    List<String> letters = List.of("a", "b", "c", "d", "e", "f", "g");
    add("CollectionSampler", letters);
    add("DiscreteProbabilityCollectionSampler", letters, reals(1, 2, 0, 4, near(5), 6, 7));
    Call[] parts = {NORMAL, of("ContinuousUniformSampler", 10.0, 11.0)};
    add("CompositeSampler", parts, reals(near(3), 1));

    int[] deck = IntStream.range(0, 12).toArray();
    addCall("ListSampler.sample", RNG, letters, 3);
    addCall("ListSampler.shuffle", RNG, letters);
    addCall("ListSampler.shuffle", RNG, letters, 3, true);
    addCall("ListSampler.shuffle", RNG, letters, 3, false);
    addCall("PermutationSampler.shuffle", RNG, deck);
    addCall("PermutationSampler.shuffle", RNG, deck, 4, false);
    addCall("ArraySampler.shuffle", RNG, deck);
    addCall("ArraySampler.shuffle", RNG, deck, 2, 9);
  }

  /** The call `sampler.of(rng, args...)`. */
  private static Call of(String sampler, Object... args) {
    return new Call(sampler + ".of", Stream.concat(Stream.of(RNG), Stream.of(args)).toArray());
  }

  private void add(String sampler, Object... args) {
    calls.add(of(sampler, args));
  }

  private void addCall(String method, Object... args) {
    calls.add(new Call(method, args));
  }

  private double near(double value) {
    return inputs.near(value);
  }

  private double[] point(int dimension) {
    return inputs.random.ints(dimension, -90, 90).mapToDouble(x -> x / 8.0).toArray();
  }

  private static double[] reals(double... values) {
    return values;
  }
}
