import type ts from 'typescript';
import {
  bindingsInside,
  bindInstantiation,
  joinBindings,
  UNBOUND,
  type Bindings,
  type BoundType,
} from '../compiler/bindings.js';
import type { Compiler, Signature } from '../compiler/compiler.js';
import { isOurs } from './path-types.js';
import { each, type Task } from '../compiler/task.js';

export type Call = ts.CallExpression | ts.NewExpression | ts.JsxOpeningElement;

/** A call's signature, and what the type parameters in it mean there. */
interface Callee {
  readonly signature: Signature;
  readonly bindings: Bindings;
}

export function* calleeOf(compiler: Compiler, call: Call): Task<Callee | undefined> {
  const callee = (yield* withoutResolving(compiler, call)) ?? (yield* resolving(compiler, call));
  if (!callee || !compiler.is(call, 'CallExpression')) return callee;
  // What is only written, such as `Paths<T>` in a method, names the type parameters of its owner.
  const { expression } = call;
  const owner =
    compiler.is(expression, 'PropertyAccessExpression') ? expression.expression : expression;
  const outer = yield* bindingsInside(compiler, yield* compiler.typeOfExpression(owner), UNBOUND);
  return { ...callee, bindings: joinBindings(outer, callee.bindings) };
}

function* resolving(compiler: Compiler, call: Call): Task<Callee | undefined> {
  const signature = yield* compiler.signatureOf(call);
  return (
    signature && {
      signature,
      bindings: yield* bindInstantiation(compiler, signature, UNBOUND, [
        ...(call.typeArguments ?? []),
      ]),
    }
  );
}

/**
 * Resolving a call checks its path, which is most of the time of a request. That is needless where
 * only one signature fits, and the schema is simply the type of an argument.
 */
function* withoutResolving(compiler: Compiler, call: Call): Task<Callee | undefined> {
  if (!compiler.is(call, 'CallExpression') || call.typeArguments) return undefined;
  const all = yield* compiler.signaturesOf(yield* compiler.typeOfExpression(call.expression));
  const count = call.arguments.length;
  const [signature, rival] = all.filter(
    ({ fewest, parameters, hasRest }) =>
      all.length === 1 || (fewest <= count && (hasRest || count <= parameters.length)),
  );
  if (!signature || rival) return undefined;

  const named = yield* each(signature.parameters, (parameter) => nameOfType(compiler, parameter));
  const structures = yield* each(signature.typeParameters, compiler.structureOf);
  const bindings = new Map<ts.Symbol, BoundType>();
  for (const [index, structure] of structures.entries()) {
    if (structure.kind !== 'parameter') continue;
    const [argument, other] = [...call.arguments].filter(
      (_, position) => named[position] === structure.symbol.name,
    );
    const infer = function* (): Task<ts.Type | undefined> {
      if (argument && !other) return yield* compiler.typeOfExpression(argument);
      if (!argument && (yield* isOurOptions(compiler, structure.symbol))) return undefined;
      return (yield* compiler.signatureOf(call))?.typeArguments[index];
    };
    bindings.set(structure.symbol, { infer, bindings: UNBOUND });
  }
  return { signature, bindings };
}

function* nameOfType(compiler: Compiler, parameter: ts.Symbol): Task<string | undefined> {
  const [declaration] = yield* compiler.declarationsOf(parameter);
  if (!compiler.is(declaration, 'Parameter') || declaration.dotDotDotToken) return undefined;
  const { type } = declaration;
  return compiler.is(type, 'TypeReference') && compiler.is(type.typeName, 'Identifier') ?
      type.typeName.text
    : undefined;
}

/** A write whose options are left out has none, which takes no inference to see. */
function* isOurOptions(compiler: Compiler, typeParameter: ts.Symbol): Task<boolean> {
  if (typeParameter.name !== 'Options') return false;
  return (yield* compiler.declarationsOf(typeParameter)).some(isOurs);
}
