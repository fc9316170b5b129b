/**
 * Visits each object that a clone of `root` would reach, once, before its members. `path` gives its
 * place under the root, such as `.rows[3]`.
 */
export function forEachObject(
  root: unknown,
  visit: (object: object, path: () => string) => void,
): void {
  const seen = new Set<object>(), keys: (string | number)[] = [];
  const path = (): string =>
    keys.map((key) => typeof key === "number" ? `[${key}]` : `.${key}`).join("");

  function enter(object: object): void {
    if (seen.has(object)) return;
    seen.add(object);
    visit(object, path);
    if (ArrayBuffer.isView(object)) return;
    if (Array.isArray(object)) object.forEach(enterMember);
    else if (object instanceof Map || object instanceof Set) [...object].forEach(enterMember);
    else for (const key of Object.keys(object)) enterMember(Reflect.get(object, key), key);
  }

  function enterMember(member: unknown, key: string | number): void {
    if (typeof member !== "object" || member === null) return;
    keys.push(key);
    enter(member);
    keys.pop();
  }

  if (typeof root === "object" && root !== null) enter(root);
}
