// Prints the hashes of the inputs' tables.

import { computeInputHashes } from "../quantiles/input_hashes.ts";

console.log(JSON.stringify(computeInputHashes()));
