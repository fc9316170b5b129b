/** Importing this module makes every kernel run as JavaScript. */

import { replaceWasm } from "../core/kernels/load.ts";
import { fingerprint, runTranslation } from "./run_translation.ts";
import { TRANSLATIONS } from "./translated/mod.ts";

replaceWasm((base64, imports) => {
  const wanted = fingerprint(base64);
  const translation = TRANSLATIONS.find((each) => each.fingerprint === wanted);
  if (!translation) throw new Error("A kernel has no translation: run `npm run build:wasm`");
  return runTranslation(translation, imports);
});
