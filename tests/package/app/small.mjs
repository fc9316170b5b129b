// The same at a size that suits an interpreter.
import { simulate } from "./simulate.mjs";

const tasks = new URL("./tasks.mjs", import.meta.url);
console.log(JSON.stringify(await simulate({ size: 2 }, tasks, 1e5)));
