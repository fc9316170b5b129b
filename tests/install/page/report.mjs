/** Shows what `run` gives or throws, for a test to read. */
export async function report(run) {
  const outcome = { isolated: crossOriginIsolated };
  try {
    outcome.result = await run();
  } catch (error) {
    outcome.error = String(error);
  }
  document.body.appendChild(document.createElement("output")).append(JSON.stringify(outcome));
}
