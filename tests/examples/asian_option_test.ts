import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { finish, launch } from "./launch.ts";

/** The closed form, then each simulated price with its error. */
async function prices(...args) {
  const { stdout } = await finish(launch("examples/asian_option.ts", ["--seed=42", ...args]));
  return stdout.split("\n").map((line) => line.match(/\d+\.\d+/g)?.map(Number));
}

describe("The Asian option example", () => {
  for (const method of ["random", "sobol"]) {
    it(`agrees with the closed form for the geometric average, by ${method} points`, async () => {
      const [[exact], geometric, arithmetic, controlled] = await prices(
        `--method=${method}`,
        "--error=0.03",
        "--paths=1e6",
      );
      // SciPy's integral of the payoff over the lognormal density.
      assertEquals(exact, 5.9402);
      assert(geometric[1] <= 0.03);
      assertAlmostEquals(geometric[0], exact, 2 * geometric[1]);
      assertAlmostEquals(arithmetic[0], controlled[0], 2 * arithmetic[1]);
      assert(
        controlled[0] > exact && (method === "sobol" ? 1 : 10) * controlled[1] < arithmetic[1],
      );
    });
  }

  it("has a twentieth of the error by Sobol points, on 65,536 paths", async () => {
    const args = ["--error=1e-9", "--paths=65536", "--workers=0"];
    const [random, sobol] = [await prices(...args), await prices(...args, "--method=sobol")];
    assert(20 * sobol[2][1] < random[2][1], `The errors are ${sobol[2][1]} and ${random[2][1]}`);
  });
});
