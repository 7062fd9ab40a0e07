// A mapped type over `Paths<T>` makes index signatures of the paths below a record, and a lookup in
// it intersects the templates that match. No inference takes such an intersection apart, so its keys
// cannot be read. It is known by just that: it matches no `${infer Whole}`, and is lost in a template.
//
//   IsOverlap<`a.${string}` & `a.${string}.b`>  // true
//   IsOverlap<`a.${string}`>                    // false

export type IsOverlap<Text> =
  Text extends `${infer _Whole}` ? false
  : // eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- see above
  `${Text & string}` extends Text ? false
  : true;
