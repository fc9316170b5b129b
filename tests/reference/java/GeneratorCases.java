import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.simple.RandomSource;

/** generators.json: scripts of calls, run on every source from every type of seed. */
final class GeneratorCases {
  private record Run(Object seed, String script) {}

  private static final HexFormat HEX = HexFormat.of();
  private static final List<?> INT = step("nextInt");
  private static final List<?> LONG = step("nextLong");
  private static final List<?> BOOLEAN = step("nextBoolean");

  private final Inputs inputs;
  private final SplittableRandom random;
  private final Map<String, List<List<?>>> scripts = new LinkedHashMap<>();

  GeneratorCases(Inputs inputs) {
    this.inputs = inputs;
    random = inputs.random;

    script("seeding", LONG, LONG, step("digest", "nextLong", 800));
    script("stream",
        LONG, LONG, LONG, LONG, step("digest", "nextLong", 5000), step("digest", "nextInt", 5001));
    script("mixed",
        INT, step("nextDouble"), BOOLEAN, INT, BOOLEAN, step("nextFloat"), LONG,
        step("nextInt", 6), step("nextInt", 1024), step("nextInt", 2000000011),
        step("nextInt", -5, 5), step("nextInt", -2000000000, 2000000000),
        step("nextLong", 1000L), step("nextLong", 6000000000000000007L),
        step("nextLong", -7000000000000000000L, 7000000000000000000L),
        step("nextDouble", 2.5), step("nextDouble", -1.5, 3.25),
        step("nextFloat", 2.5f), step("nextFloat", -1.5f, 3.25f),
        step("nextBytes", 13), INT, step("nextBytes", 0),
        step("digest", "nextBoolean", 200), step("digest", "nextInt", 999, 1500000001),
        step("digest", "nextLong", 300, 5000000000000000001L), LONG);
    // An int and a boolean come first, so that the state holds spare bits of both.
    script("state",
        step("digest", "nextLong", inputs.choose(700, 1031)), INT, BOOLEAN, step("saveState"),
        INT, BOOLEAN, LONG, step("digest", "nextLong", 1500));
    for (String method : List.of("jump", "longJump", "split")) {
      List<?> spawn = step(method);
      script(method, spawn, LONG, INT, BOOLEAN, spawn, INT, BOOLEAN, spawn, LONG);
    }
    script("jumpBy",
        INT, step("jump", 5.0), LONG, step("jump", 1e15), LONG,
        step("jumpPowerOfTwo", 0), LONG, step("jumpPowerOfTwo", 100), LONG);
  }

  String record() throws Exception {
    var cases = new ArrayList<Json.Fields>();
    for (RandomSource source : RandomSource.values()) {
      for (Run run : runsOf(source)) cases.add(record(source, run));
    }
    String named = scripts.entrySet().stream()
        .map(script -> Json.of(script.getKey()) + ":" + Json.of(script.getValue()))
        .collect(joining(",\n", "{\n", "\n}"));
    return "{\"scripts\":" + named + ",\"cases\":" + Json.lines(cases) + "}\n";
  }

  private static List<?> step(Object... methodAndArgs) {
    return List.of(methodAndArgs);
  }

  private void script(String name, List<?>... steps) {
    scripts.put(name, List.of(steps));
  }

  private List<Run> runsOf(RandomSource source) {
    var runs = new ArrayList<Run>();
    runs.add(new Run(nativeSeed(source), "stream"));

    byte[] bytes = new byte[11];
    random.nextBytes(bytes);
    Object[] seeds = {
      0, inputs.choose(42, -77), 0L, random.nextLong(),
      random.ints(1).toArray(), random.ints(5).toArray(),
      random.longs(1).toArray(), random.longs(3).toArray(), bytes,
    };
    for (Object seed : seeds) runs.add(new Run(seed, "seeding"));

    var others = new ArrayList<>(List.of("mixed"));
    // Java saves the state of JDK as a serialised object.
    if (source != RandomSource.JDK) others.add("state");
    if (source.isJumpable()) others.add("jump");
    if (source.isLongJumpable()) others.add("longJump");
    if (source.isSplittable()) others.add("split");
    if (source.isArbitrarilyJumpable()) others.add("jumpBy");
    for (String script : others) runs.add(new Run(random.nextInt(), script));
    return runs;
  }

  /** A seed of the generator's own type, as long as its whole state. */
  private Object nativeSeed(RandomSource source) {
    if (source.isNativeSeed(1)) return random.nextInt();
    if (source.isNativeSeed(1L)) return random.nextLong();
    // createSeed() stops at 128 elements.
    int ints = switch (source) {
      case WELL_19937_A, WELL_19937_C, MT, MT_64 -> 624;
      case WELL_44497_A, WELL_44497_B -> 1391;
      case ISAAC -> 256;
      case MWC_256 -> 257;
      default -> source.createSeed().length / Integer.BYTES;
    };
    if (source.isNativeSeed(new int[1])) return random.ints(ints).toArray();
    return random.longs(ints / 2).toArray();
  }

  private Json.Fields record(RandomSource source, Run run) throws Exception {
    Object[] args = source == RandomSource.TWO_CMRES_SELECT
        ? inputs.choose(new Object[] {7, 4}, new Object[] {2, 11})
        : new Object[0];
    var rng = source.create(run.seed, args);
    var results = new ArrayList<>();
    for (List<?> step : scripts.get(run.script)) results.add(perform(rng, step));
    return new Json.Fields(
        "source", source.name(), "seed", new Json.Fields(typeName(run.seed), run.seed),
        "args", args, "script", run.script, "expect", results);
  }

  private static String typeName(Object seed) {
    if (seed instanceof Integer) return "int";
    return seed instanceof Long ? "long" : seed.getClass().getSimpleName();
  }

  private static Object perform(RestorableUniformRandomProvider rng, List<?> step)
      throws Exception {
    String method = (String) step.get(0);
    switch (method) {
      case "digest":
        return digest(rng, new Call((String) step.get(1), argsFrom(step, 3)), (int) step.get(2));
      case "nextBytes":
        byte[] bytes = new byte[(int) step.get(1)];
        rng.nextBytes(bytes);
        return HEX.formatHex(bytes);
      case "saveState":
        return HEX.formatHex(((RandomProviderDefaultState) rng.saveState()).getState());
      default:
        Object result = new Call(method, argsFrom(step, 1)).on(rng);
        return result instanceof UniformRandomProvider child
            ? List.of(child.nextInt(), child.nextBoolean(), child.nextLong())
            : result;
    }
  }

  private static Object[] argsFrom(List<?> step, int first) {
    return step.subList(first, step.size()).toArray();
  }

  private static String digest(UniformRandomProvider rng, Call draw, int count) throws Exception {
    var text = new StringJoiner(",");
    for (int i = 0; i < count; i++) text.add(draw.on(rng).toString());
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(US_ASCII));
    return HEX.formatHex(hash, 0, 8);
  }
}
