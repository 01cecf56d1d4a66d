const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** With each number's length before it, numbers sort by value. */
const sortKey = (text: string): string =>
  text.replace(/\d+/g, (digits) => {
    const value = digits.replace(/^0+/, "");
    return `${String(value.length).padStart(3, "0")}${value}`;
  });

/** A copy, sorted so that `leaf-9` comes before `leaf-10`. It does not depend on the locale. */
export function inNaturalOrder<T>(items: Iterable<T>, textOf: (item: T) => string = String): T[] {
  return Array.from(items, (item) => ({ item, key: sortKey(textOf(item)) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(textOf(a.item), textOf(b.item)))
    .map(({ item }) => item);
}
