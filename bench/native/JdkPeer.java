import java.util.random.RandomGenerator;

/** Times one row on the JDK's xoshiro256++, as the other cases are. Prints ns a value. */
public class JdkPeer {
  static final int COUNT = 1 << 15;
  static final RandomGenerator RNG = RandomGenerator.of("Xoshiro256PlusPlus");
  static final double[] DOUBLES = new double[COUNT];
  static final int[] INTS = new int[COUNT];
  static double sink;

  static void pass(String row) {
    double sum = 0;
    int total = 0;
    switch (row) {
      case "nextDouble() summed" -> { for (int i = 0; i < COUNT; i++) sum += RNG.nextDouble(); }
      case "fillDoubles" -> { for (int i = 0; i < COUNT; i++) DOUBLES[i] = RNG.nextDouble(); }
      case "nextInt(1000)" -> { for (int i = 0; i < COUNT; i++) total += RNG.nextInt(1000); }
      case "fillInts(out, 1000)" -> { for (int i = 0; i < COUNT; i++) INTS[i] = RNG.nextInt(1000); }
      case "normal sample()" -> { for (int i = 0; i < COUNT; i++) sum += RNG.nextGaussian(); }
      case "normal fill" -> { for (int i = 0; i < COUNT; i++) DOUBLES[i] = RNG.nextGaussian(); }
      default -> throw new IllegalArgumentException(row);
    }
    sink += sum + total;
  }

  public static void main(String[] args) {
    long best = Long.MAX_VALUE;
    // Longer than the others, since this process is still compiling its own source.
    for (long end = System.nanoTime() + 700_000_000L, start; (start = System.nanoTime()) < end;) {
      pass(args[0]);
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println((double) best / COUNT);
  }
}
