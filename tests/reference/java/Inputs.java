import java.util.SplittableRandom;

/**
 * Chooses the seeds and parameters of the cases. They all come from one stream, so a draw added
 * anywhere changes every case after it.
 */
final class Inputs {
  /** The seed of the stored files. Any other gives cases that the library has never met. */
  static final long STORED_SEED = 1;

  final SplittableRandom random;
  private final boolean isStored;

  Inputs(long seed) {
    random = new SplittableRandom(seed);
    isStored = seed == STORED_SEED;
  }

  <T> T choose(T stored, T otherwise) {
    return isStored ? stored : otherwise;
  }

  /** A parameter: itself in the stored files, and otherwise a little nearer to 0. */
  double near(double value) {
    return isStored ? value : value * random.nextDouble(0.9, 0.99);
  }
}
