import type ts from 'typescript';
import type { Node } from 'typescript-7/ast';
import type {
  Project,
  Signature as NativeSignature,
  Symbol as NativeSymbol,
  Type,
} from 'typescript-7/async';
import {
  createCompiler,
  fewestArguments,
  isUnspellable,
  requiredElements,
  type Answers,
  type Compiler,
  type Signature,
} from '../core/compiler/compiler.js';
import type { Modules } from './installation.js';
import { inBatches, remembering } from './round-trips.js';

/** The core only hands types and symbols back, so it does not matter that they are not the classic ones. */
type Native<Value> =
  Value extends ts.Type ? Type
  : Value extends ts.Symbol ? NativeSymbol
  : Value extends ts.Node ? Node
  : Value extends Promise<infer Result> ? Promise<Native<Result>>
  : Value extends (...parameters: infer Given extends unknown[]) => infer Result ?
    (...parameters: { [Index in keyof Given]: Native<Given[Index]> }) => Native<Result>
  : Value extends object ? { [Key in keyof Value]: Native<Value[Key]> }
  : Value;

/** The core's questions, put to TypeScript 7. */
export function compilerFor(
  { api, ast }: Modules,
  project: Project,
  mayHold: (files: readonly string[], text: string) => string[],
): Compiler {
  const { checker, program } = project;
  const { ElementFlags, SymbolFlags, TypeFlags } = api;
  const { SyntaxKind: Kind } = ast;
  const classMembers = [
    Kind.PropertyDeclaration,
    Kind.MethodDeclaration,
    Kind.Parameter,
    Kind.GetAccessor,
    Kind.SetAccessor,
  ];

  const isPrivate = (declaration: object | undefined): boolean =>
    [...((declaration as { modifiers?: readonly Node[] } | undefined)?.modifiers ?? [])].some(
      ({ kind }) => kind === Kind.PrivateKeyword || kind === Kind.ProtectedKeyword,
    );

  const answers: Native<Answers> = {
    async signatureOf(call) {
      const resolved = await checker.getResolvedSignature(call);
      const [typeArguments, target] = await Promise.all([
        checker.getTypeArgumentsForResolvedSignature(resolved),
        resolved.getTarget(),
      ]);
      const generic = (typeArguments.length && target) || resolved;
      return { ...(await partsOf(generic)), typeArguments };
    },
    signaturesOf: async (type) =>
      Promise.all(
        (await type.getCallSignatures()).map(async (signature) => {
          const [parts, declaration] = await Promise.all([
            partsOf(signature),
            signature.declaration?.resolve(project),
          ]);
          return { ...parts, fewest: fewestArguments(declaration) };
        }),
      ),
    async instanceOf(type) {
      const target = type.isTypeReference() ? await type.getTarget() : type;
      if (!target.isClassOrInterface()) return undefined;
      const [typeParameters, typeArguments, bases] = await Promise.all([
        target.getTypeParameters(),
        type.isTypeReference() ? checker.getTypeArguments(type) : [],
        checker.getBaseTypes(target),
      ]);
      return { typeParameters, typeArguments, bases };
    },
    async aliasOf(type) {
      const [symbol, typeArguments] = await Promise.all([
        type.getAliasSymbol(),
        type.getAliasTypeArguments(),
      ]);
      return symbol && { symbol, typeArguments };
    },
    async structureOf(type: Type) {
      const { flags } = type;
      if (type.isLiteralType()) return { kind: 'literal', text: String(type.value) };
      if (type.isUnionType()) return { kind: 'union', types: await type.getTypes() };
      if (type.isIntersectionType()) return { kind: 'intersection', types: await type.getTypes() };
      if (type.isSubstitutionType()) return { kind: 'union', types: [await type.getBaseType()] };
      if (type.isIndexedAccessType()) {
        return {
          kind: 'indexed',
          object: await type.getObjectType(),
          index: await type.getIndexType(),
        };
      }
      if (flags & (TypeFlags.Conditional | TypeFlags.Index)) return { kind: 'deferred' };
      if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return { kind: 'open' };
      if (!(flags & (TypeFlags.Object | TypeFlags.TypeParameter))) return { kind: 'primitive' };

      const symbol = await type.getSymbol();
      if (flags & TypeFlags.TypeParameter) {
        return symbol ? { kind: 'parameter', symbol } : { kind: 'deferred' };
      }
      if (type.isTupleType()) {
        const [types, { elementFlags, readonly: isReadonly }] = await Promise.all([
          checker.getTypeArguments(type),
          type.getTarget(),
        ]);
        const required = requiredElements(elementFlags, ElementFlags.Required);
        return { kind: 'tuple', types, required, isReadonly };
      }
      const [element] =
        type.isTypeReference() && (await checker.isArrayType(type)) ?
          await checker.getTypeArguments(type)
        : [];
      return element ?
          { kind: 'array', element, isReadonly: symbol?.name === 'ReadonlyArray' }
        : { kind: 'object', symbol };
    },
    isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
    isAmong: (source, union) => checker.isTypeAssignableTo(source, union),
    constraintOf: (type) => checker.getBaseConstraintOfType(type),
    propertyOf: (type, name) => checker.getPropertyOfType(type, name),
    propertiesOf: (type) => checker.getPropertiesOfType(type),
    indexSignaturesOf: async (type) =>
      (await checker.getIndexInfosOfType(type)).map(
        ({ keyType: { flags }, valueType, isReadonly }) => ({
          key:
            flags & TypeFlags.String ? 'string'
            : flags & TypeFlags.Number ? 'number'
            : 'other',
          value: valueType,
          isReadonly,
        }),
      ),
    async traitsOf(properties) {
      // A declaration brings its whole file with it, so only one that can have a modifier is fetched.
      const members = properties.filter(
        ({ valueDeclaration: handle }) => handle && classMembers.includes(handle.kind),
      );
      const nodes = await Promise.all(
        members.map((member) => member.valueDeclaration?.resolve(project)),
      );
      const hidden = new Set(members.filter((_, index) => isPrivate(nodes[index])));
      return properties.map((property) => ({
        isOptional: !!(property.flags & SymbolFlags.Optional),
        isMethod: !!(property.flags & SymbolFlags.Method),
        isHidden: isUnspellable(property.escapedName) || hidden.has(property),
      }));
    },
    typesOf: (properties) => (properties.length ? checker.getTypeOfSymbol(properties) : []),
    isReadonly: (property) => checker.isReadonlySymbol(property),
    isDeprecated: async (property) =>
      (await checker.getJsDocTagsOfSymbol(property)).some(({ name }) => name === 'deprecated'),
    undefinedType: () => checker.getUndefinedType(),
    typeOfSymbol: inBatches((symbols: NativeSymbol[]) => checker.getTypeOfSymbol(symbols)),
    typeOfExpression: inBatches((nodes: Node[]) => checker.getTypeAtLocation(nodes)),
    typeFromNode: (node) => checker.getTypeFromTypeNode(node as never),
    async symbolAt(node) {
      const symbol = await checker.getSymbolAtLocation(node);
      return symbol && symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    },
    declarationsOf: async ({ declarations }) =>
      (await Promise.all(declarations.map((handle) => handle.resolve(project)))).filter(
        (node) => node !== undefined,
      ),
    // This compiler has turned JSDoc into annotations.
    annotationOf: (node) => (node as { type?: Node }).type,
    async documentationOf(symbol) {
      const [text, tags] = await Promise.all([
        checker.getDocumentationCommentOfSymbol(symbol),
        checker.getJsDocTagsOfSymbol(symbol),
      ]);
      const toParts = (words = ''): ts.SymbolDisplayPart[] =>
        words ? [{ kind: 'text', text: words }] : [];
      return {
        parts: toParts(text),
        tags: tags.map((tag) => ({ name: tag.name, text: toParts(tag.text) })),
      };
    },
    print: (type) => checker.typeToString(type),
    fileNamed: (name) => program.getSourceFile(name),
    async filesWith(text) {
      const own = (await program.getSourceFileNames()).filter(
        (name) => !name.includes('/node_modules/'),
      );
      const names = mayHold(own, text);
      return (await Promise.all(names.map((name) => program.getSourceFile(name)))).filter(
        (file) => file !== undefined,
      );
    },
  };
  return createCompiler(
    remembering(answers as unknown as Answers),
    ast.SyntaxKind as unknown as typeof ts.SyntaxKind,
  );
}

async function partsOf(signature: NativeSignature): Promise<Native<Signature>> {
  const [parameters, typeParameters] = await Promise.all([
    signature.getParameters(),
    signature.getTypeParameters(),
  ]);
  return { parameters, typeParameters, hasRest: signature.hasRestParameter };
}
