/** Writes amounts with as many digits as tell apart two that are `resolution` apart. */
export function formatTo(resolution: number): (amount: number) => string {
  const digits = resolution > 0 ? -Math.floor(Math.log10(resolution)) : 2;
  const decimals = Math.min(Math.max(digits, 0), 20);
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat("en", { ...options, signDisplay: "negative" }).format;
}

/** The usual name of a quantile, such as P90. */
export function percentile(chance: number): string {
  return `P${Math.round(100 * chance)}`;
}
