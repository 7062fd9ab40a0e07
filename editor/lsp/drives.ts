/** Neovim writes `C:`, VS Code `c:`, and the compiler has either. The given spelling comes first. */
export function driveSpellings(file: string): string[] {
  const [, letter, rest] = /^([a-z])(:\/.*)/is.exec(file) ?? [];
  if (!letter) return [file];
  return [...new Set([file, letter.toLowerCase() + rest, letter.toUpperCase() + rest])];
}
