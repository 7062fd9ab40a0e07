const LIBRARY_FILE = /\/node_modules\/|(^|\/)lib\.(es|dom|webworker)[\w.]*\.d\.ts$/;

export function isLibraryFile(file: string): boolean {
  return LIBRARY_FILE.test(file);
}
