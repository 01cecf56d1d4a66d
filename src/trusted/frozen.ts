/** Freezes plain data, with all that it holds. */
export function deeplyFrozen<T>(value: T): T {
  if (typeof value === "object" && value !== null) for (const part of Object.values(value)) deeplyFrozen(part);
  return Object.freeze(value);
}
