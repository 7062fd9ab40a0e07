export const ANY_KEY: unique symbol = /* @__PURE__ */ Symbol('*');
export const ANY_DEPTH: unique symbol = /* @__PURE__ */ Symbol('**');

export function wildcardFor(key: PropertyKey): symbol | undefined {
  return (
    key === '*' ? ANY_KEY
    : key === '**' ? ANY_DEPTH
    : undefined
  );
}

export function isWildcard(segment: PropertyKey | undefined): boolean {
  return segment === ANY_KEY || segment === ANY_DEPTH;
}
