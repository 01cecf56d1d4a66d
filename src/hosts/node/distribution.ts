/** A file of `dist/`, whether this code runs from there or from the source. */
export function distributed(name: string): URL {
  return new URL(import.meta.url.endsWith(".ts") ? `../../../dist/${name}` : name, import.meta.url);
}
