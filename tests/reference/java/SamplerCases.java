import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CompositeSamplers;
import org.apache.commons.rng.sampling.distribution.SharedStateContinuousSampler;
import org.apache.commons.rng.simple.RandomSource;

/** samplers.json: each of the SamplerCalls, on a 64-bit and on a 32-bit generator. */
final class SamplerCases {
  private static final int COUNT = 20000;
  private static final int FIRST_KEPT = 4;
  private static final Call SAMPLE = new Call("sample");

  private final Inputs inputs;

  SamplerCases(Inputs inputs) {
    this.inputs = inputs;
  }

  String record() throws ReflectiveOperationException {
    List<RandomSource> sources = inputs.choose(
        List.of(RandomSource.XO_SHI_RO_256_PP, RandomSource.MT),
        List.of(RandomSource.L64_X128_MIX, RandomSource.KISS));
    var cases = new ArrayList<Json.Fields>();
    for (Call call : new SamplerCalls(inputs).all()) {
      for (RandomSource source : sources) {
        cases.add(record(call, source, inputs.random.nextInt(1000000)));
      }
    }
    return "{\"cases\":" + Json.lines(cases) + "}\n";
  }

  private static Json.Fields record(Call call, RandomSource source, int seed)
      throws ReflectiveOperationException {
    UniformRandomProvider rng = source.create(seed);
    boolean isOneDraw = call.name().endsWith(".shuffle") || call.name().endsWith(".sample");
    Object sampler = isOneDraw ? null : evaluate(call, rng);
    var first = new ArrayList<>();
    Object last = null;
    double sum = 0;
    for (int i = 0; i < COUNT; i++) {
      last = isOneDraw ? evaluate(call, rng) : SAMPLE.on(sampler);
      if (i < FIRST_KEPT) first.add(last);
      sum += squash(last);
    }
    return new Json.Fields(
        "source", source.name(), "seed", seed, "sampler", call, "count", COUNT,
        "first", first, "last", last, "sum", sum, "after", rng.nextLong());
  }

  /** A bounded summary of one sample. Its first item stands for a list. */
  private static double squash(Object sample) {
    if (Json.isList(sample)) return squash(Json.items(sample).get(0));
    double x = sample instanceof String s ? s.charAt(0) - 'a' : ((Number) sample).doubleValue();
    return x / (1 + Math.abs(x));
  }

  private static Object evaluate(Object node, UniformRandomProvider rng)
      throws ReflectiveOperationException {
    if (SamplerCalls.RNG.equals(node)) return rng;
    // A shuffle works in place, so it gets a copy.
    if (node instanceof List<?> list) return new ArrayList<>(list);
    if (node instanceof int[] ints) return ints.clone();
    if (!(node instanceof Call call)) return node;
    if (call.name().equals("CompositeSampler.of")) return composite(call, rng);

    Object[] args = call.args().clone();
    for (int i = 0; i < args.length; i++) args[i] = evaluate(args[i], rng);
    int dot = call.name().lastIndexOf('.');
    Class<?> type = samplerClass(call.name().substring(0, dot));
    Object result = new Call(call.name().substring(dot + 1), args).onClass(type);
    // Some shuffles return nothing, and leave their result in the argument after the generator.
    return result == null ? args[1] : result;
  }

  /** Java has a builder where the library has CompositeSampler.of(rng, samplers, weights). */
  private static Object composite(Call call, UniformRandomProvider rng)
      throws ReflectiveOperationException {
    var samplers = (Call[]) call.args()[1];
    var weights = (double[]) call.args()[2];
    var builder = CompositeSamplers.newSharedStateContinuousSamplerBuilder();
    for (int i = 0; i < samplers.length; i++) {
      builder.add((SharedStateContinuousSampler) evaluate(samplers[i], rng), weights[i]);
    }
    return builder.build(rng);
  }

  private static Class<?> samplerClass(String name) throws ClassNotFoundException {
    for (String inner : List.of("distribution.", "shape.", "")) {
      try {
        return Class.forName("org.apache.commons.rng.sampling." + inner + name.replace('.', '$'));
      } catch (ClassNotFoundException notInThisPackage) {
        continue;
      }
    }
    throw new ClassNotFoundException(name);
  }
}
