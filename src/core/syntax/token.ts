/** One key of a path, with what messages and completions need to echo the user's spelling. */
export interface Token<Key = unknown, Lead = string, Text = string, Quoted = boolean> {
  /** As `parsePath` gives it: a number asks for an array where a parent is missing. */
  key: Key;
  /** What the key is looked up by. */
  name: Key extends number ? `${Key}` : Key;
  /** The separator and padding in front. */
  lead: Lead;
  text: Text;
  /** Quoted or escaped, so never a wildcard. */
  quoted: Quoted;
}

/** Ends a token list where the text stops following the grammar. */
export interface Malformed<Lead = string, Text = string> {
  lead: Lead;
  text: Text;
  malformed: true;
}

/** The token for a key without brackets or escapes. */
export type PlainToken<Text, Lead> = Token<Text extends '0' ? 0 : Text, Lead, Text, false>;

export type TokenName<Here> = Here extends Token ? Here['name'] : never;
