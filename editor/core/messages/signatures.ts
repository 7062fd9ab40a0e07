// The compiler prints a signature with all that makes it check a path. These say it as the JSDoc does.

const MACHINERY =
  /\b(BadPath|Refusal|RootRefusal|WrongType|Expecting|IfGeneric|Selections)<|\bTrigger\b/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const TOKEN = /"(?:\\.|[^\\"])*"|`(?:\\.|[^\\`])*`|=>|[()[\]{}<>,]/gs;

interface SignatureParts {
  /** Up to the opening parenthesis, and from the closing one on. */
  readonly prefix: string;
  readonly parameters: readonly string[];
  readonly suffix: string;
}

/** A test on the text alone, so that other functions cost no look at types. */
export function showsMachinery(signature: string): boolean {
  return MACHINERY.test(signature);
}

/** A printed signature without its machinery. Only the library's own functions lose their type arguments. */
export function plainSignature(signature: string, isOwn: boolean): SignatureParts | undefined {
  const parts = split(signature);
  if (!parts) return undefined;
  const { prefix, typeArguments, parameters, suffix } = parts;
  const isRefused = parameters.some((parameter) =>
    /\b(BadPath|Refusal|WrongType)</.test(parameter),
  );
  return {
    prefix: `${plainType(prefix)}${isOwn || MACHINERY.test(typeArguments) ? '' : typeArguments}(`,
    parameters: parameters.map(plainParameter),
    // A wrong path makes the result `never`, which says nothing of the function.
    suffix: plainType(isRefused ? suffix.replace(/^(\)(?::| =>) )never\b/, '$1Value') : suffix),
  };
}

export function joinSignature({ prefix, parameters, suffix }: SignatureParts): string {
  return prefix + parameters.join(', ') + suffix;
}

function plainParameter(parameter: string): string {
  const [, name = '', type = ''] = /^([^:]*): (.*)$/s.exec(parameter) ?? [];
  if (!MACHINERY.test(type)) return parameter;
  const plain =
    /^(value|updater)/.test(name) ? 'never'
    : /^(changes|(\.\.\.)?layer)/.test(name) ? 'object'
    : /pattern/.test(name) ? 'Pattern'
    : /^(base|props|options|object)/.test(name) ? plainType(type)
    : 'Path';
  return `${name}: ${plain}${name.startsWith('...') ? '[]' : ''}`;
}

/** Ends each list of type arguments before the first that is machinery. */
function plainType(text: string): string {
  const start = text.indexOf('<');
  const list = MACHINERY.test(text) && start >= 0 ? listAt(text, start) : undefined;
  if (!list) return text;
  const [head, rest] = [text.slice(0, start), plainType(text.slice(list.end))];
  if (MACHINERY.test(`${head}<`)) return head.replace(/[\w.]+$/, 'Path') + rest;
  const cut = list.items.findIndex((item) => MACHINERY.test(item));
  const items = cut < 0 ? list.items : list.items.slice(0, cut);
  return head + (items.length ? `<${items.join(', ')}>` : '') + rest;
}

function split(
  signature: string,
): (SignatureParts & { readonly typeArguments: string }) | undefined {
  // A hover starts with a word such as `(alias)`, and a method's with its type.
  let at = /^\([a-z ]+\) /.exec(signature)?.[0].length ?? 0;
  let angle = -1;
  for (;;) {
    const next = signature.slice(at).search(/[<(]/);
    const list = next < 0 ? undefined : listAt(signature, at + next);
    if (!list) return undefined;
    const start = at + next;
    if (signature[start] === '(') {
      const end = angle >= 0 && next === 0 ? angle : start;
      return {
        prefix: signature.slice(0, end),
        typeArguments: signature.slice(end, start),
        parameters: list.items,
        suffix: signature.slice(list.end - 1),
      };
    }
    [angle, at] = [start, list.end];
  }
}

/** The items between a bracket and its partner, or `undefined` if the compiler has cut the text short. */
function listAt(text: string, start: number): { items: string[]; end: number } | undefined {
  const awaited: string[] = [];
  const items: string[] = [];
  let from = start + 1;
  TOKEN.lastIndex = start;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: token, index } = match;
    const closer = CLOSERS[token];
    if (closer) awaited.push(closer);
    else if (token === awaited.at(-1)) awaited.pop();
    if (awaited.length > (token === ',' ? 1 : 0)) continue;
    items.push(text.slice(from, index).trim());
    from = index + 1;
    if (!awaited.length) return { items: items.filter(Boolean), end: from };
  }
  return undefined;
}
