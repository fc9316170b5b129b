// A class with private members has one type, whether it was required or imported.

import type { WorkerPool } from "@jumpstream/rng";
import { pool } from "./typed.cjs";

export const same: WorkerPool = pool;
