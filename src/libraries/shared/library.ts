/** A library's global, if the page has one with this member. An element's id is a global too. */
export function libraryOf<Library>(
  view: object,
  name: string,
  member: string,
): Library | undefined {
  const library = (view as Record<string, Record<string, unknown> | undefined>)[name];
  return library?.[member] ? (library as Library) : undefined;
}
