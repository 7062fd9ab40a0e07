// The compiler prints our sentence as the first type argument of one of these.
const REFUSAL = /\b(?:BadPath|Refusal|WrongType)</g;
const LITERAL = /"((?:\\.|[^\\"])*)"|`((?:\\.|[^\\`])*)`/sy;
const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|(.))/gs;
const CONTROLS: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

/** "Argument of type …", "Type …" and "Type … Did you mean …?". Another code says more than our sentence. */
const CODES = [2345, 2322, 2820];

/** A test on the text alone, so that other errors cost no look at types. */
export function mayBeOurs(code: unknown, message: string): boolean {
  return CODES.includes(Number(code)) && message.search(REFUSAL) >= 0;
}

/** Our sentences in a message. There is none if the compiler has cut one short. */
export function sentencesIn(message: string): string[] {
  const sentences = new Set<string>();
  for (const { 0: name, index } of message.matchAll(REFUSAL)) {
    let at = index + name.length;
    for (;;) {
      LITERAL.lastIndex = at;
      const match = LITERAL.exec(message);
      if (!match) return [];
      sentences.add(unescape(match[1] ?? match[2] ?? ''));
      at = LITERAL.lastIndex + ' | '.length;
      if (!message.startsWith(' | ', LITERAL.lastIndex)) break;
    }
  }
  return [...sentences];
}

/** What a path holds and what was wanted, which a sentence cannot say. */
export function typesIn(message: string): string | undefined {
  const [, holds, wanted] = /, \{ holds: (.*?); wanted: (.*?); \}>/.exec(message) ?? [];
  return holds && `It holds ${holds}, and ${wanted} is wanted.`;
}

function unescape(text: string): string {
  return text.replace(
    ESCAPE,
    (_, long?: string, short?: string, byte?: string, char: string = '') => {
      const code = long ?? short ?? byte;
      return code ? String.fromCodePoint(Number.parseInt(code, 16)) : (CONTROLS[char] ?? char);
    },
  );
}
