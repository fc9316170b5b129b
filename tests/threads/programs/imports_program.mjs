export { default } from "./own_task.mjs";
