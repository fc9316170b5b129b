import java.nio.file.Files;
import java.nio.file.Path;

/** Records what the Commons RNG on the class path returns. See ../README.md. */
public final class Vectors {
  public static void main(String[] args) throws Exception {
    if (args.length < 1 || args.length > 2) {
      System.err.println("usage: Vectors FOLDER [SEED]");
      System.exit(2);
    }
    Path folder = Files.createDirectories(Path.of(args[0]));
    var inputs = new Inputs(args.length == 2 ? Long.parseLong(args[1]) : Inputs.STORED_SEED);
    Files.writeString(folder.resolve("generators.json"), new GeneratorCases(inputs).record());
    Files.writeString(folder.resolve("samplers.json"), new SamplerCases(inputs).record());
  }
}
