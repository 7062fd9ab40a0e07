import type { Hover, MarkupContent, SignatureHelp } from 'vscode-languageserver-protocol';
import { calleeAt, functionAt } from '../core/messages/functions.js';
import { joinSignature, plainSignature, showsMachinery } from '../core/messages/signatures.js';
import type { Task } from '../core/compiler/task.js';
import type { Request } from './request.js';

export function helpShowsMachinery(help: unknown): boolean {
  return !!(help as SignatureHelp | undefined)?.signatures.some(({ label }) =>
    showsMachinery(label),
  );
}

export function* signatureHelp(request: Request): Task<SignatureHelp | undefined> {
  const { params, projects, positions } = request;
  const { compiler, file } = projects;
  const kind = yield* calleeAt(compiler, file, yield* positions.offsetOf(file, params.position));
  if (!kind) return undefined;
  const own = request.own as SignatureHelp;
  const signatures = own.signatures.map((signature) => {
    const { label, parameters = [] } = signature;
    const plain = plainSignature(label, kind === 'own');
    // Help for type arguments names other parameters.
    const isOfCall = parameters.every((each) => String(each.label).includes(': '));
    if (!isOfCall || plain?.parameters.length !== parameters.length) return signature;
    return {
      ...signature,
      label: joinSignature(plain),
      parameters: parameters.map((each, index) => ({
        ...each,
        label: plain.parameters[index] ?? '',
      })),
    };
  });
  return { ...own, signatures };
}

export function* plainHover({
  params,
  projects,
  positions,
  own,
}: Request): Task<Hover | undefined> {
  const contents = (own as Hover | undefined)?.contents as MarkupContent | undefined;
  const [fence = ''] = /^```\w*\n/.exec(contents?.value ?? '') ?? [];
  if (!contents?.value.includes('(')) return undefined;
  const { compiler, file } = projects;
  const kind = yield* functionAt(compiler, file, yield* positions.offsetOf(file, params.position));
  // The documentation follows the signature, and must stay as it is.
  const end = fence ? contents.value.indexOf('\n```') : contents.value.search(/\n(?![ }])|$/);
  const plain = kind && plainSignature(contents.value.slice(fence.length, end), kind === 'own');
  const value = plain && fence + joinSignature(plain) + contents.value.slice(end);
  return value ? { ...(own as Hover), contents: { ...contents, value } } : undefined;
}
