/**
 * Runs and estimates on many machines, through a BullMQ queue, with the local pool's results. The
 * caller passes in the BullMQ objects.
 *
 * @module
 */

export { BullMQDriver, type BullMQDriverOptions } from "./driver.ts";
export type * from "./interfaces.ts";
export { createProcessor, type ProcessorOptions } from "./processor.ts";
export type { RegisteredTask } from "./registry.ts";
