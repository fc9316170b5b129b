import { logs } from "./tasks.mjs";

logs({ args: "throws" });
