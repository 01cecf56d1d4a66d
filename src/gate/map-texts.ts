/** The same value with `change` applied to each text in it. */
export function mapTexts<Value>(value: Value, change: (text: string, field: string) => string, field = ""): Value {
  if (typeof value === "string") return change(value, field) as Value;
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, field)) as Value;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change, key)])) as Value;
}
