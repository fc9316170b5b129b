/** What `npm run test:docs` cannot tell from the pages' examples running without an error. */

import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { base, en, Faker } from "@faker-js/faker";
import fc from "fast-check";
import * as library from "../../mod.ts";

const page = (name) => Deno.readTextFileSync(new URL(`../../docs/${name}.md`, import.meta.url));
const firstExample = (text) => text.match(/```ts\n([^]*?)```/)[1];

/** Runs an example with its imports already in scope, and gives what it logs. */
function logOf(code) {
  const lines = [], console = { log: (...values) => lines.push(values) };
  const scope = { ...library, base, en, Faker, fc, console };
  new Function(...Object.keys(scope), code.replace(/^import .*/gm, ""))(...Object.values(scope));
  return lines;
}

describe("The manual", () => {
  for (const name of ["Faker", "fast-check"]) {
    it(`seeds ${name} from a generator`, () => {
      const recipe = firstExample(page("recipes").split(`### ${name}`)[1]);
      assertEquals(logOf(recipe), logOf(recipe));
      assertNotEquals(logOf(recipe.replace("createRng(42)", "createRng(43)")), logOf(recipe));
    });
  }

  it("translates other libraries into calls that work", () => {
    const text = page("coming_from");
    const calls = [...text.matchAll(/^\|.*\| `(.*?)`.*\|$/gm)].map(([, call]) => call);
    assert(calls.length > 20, `${calls.length} calls`);
    for (const call of calls) {
      assertNotEquals(logOf(`${firstExample(text)} console.log(${call});`), [[undefined]], call);
    }
  });
});
