import type ts from 'typescript';
import {
  createCompiler,
  fewestArguments,
  isUnspellable,
  requiredElements,
  type Compiler,
  type Structure,
  type Signature,
} from '../core/compiler/compiler.js';

interface Internals {
  readonly CheckFlags: { readonly Readonly: number };
  readonly getCheckFlags: (symbol: ts.Symbol) => number;
  readonly getDeclarationModifierFlagsFromSymbol: (symbol: ts.Symbol) => number;
}

/** The core's questions, put to TypeScript 5.9 or 6. */
export function compilerFor(typescript: typeof ts, program: ts.Program): Compiler {
  const { ElementFlags, ModifierFlags, ObjectFlags, SymbolFlags, TypeFlags } = typescript;
  const checker = program.getTypeChecker();

  function structureOf(type: ts.Type): Structure {
    const is = (flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;
    if (is(TypeFlags.BooleanLiteral)) return { kind: 'literal', text: checker.typeToString(type) };
    if (is(TypeFlags.StringOrNumberLiteral)) {
      return { kind: 'literal', text: String((type as ts.StringLiteralType).value) };
    }
    if (is(TypeFlags.UnionOrIntersection)) {
      return {
        kind: is(TypeFlags.Union) ? 'union' : 'intersection',
        types: (type as ts.UnionType).types,
      };
    }
    if (is(TypeFlags.Substitution)) {
      return { kind: 'union', types: [(type as ts.SubstitutionType).baseType] };
    }
    if (is(TypeFlags.TypeParameter)) return { kind: 'parameter', symbol: type.symbol };
    if (is(TypeFlags.IndexedAccess)) {
      const { objectType, indexType } = type as ts.IndexedAccessType;
      return { kind: 'indexed', object: objectType, index: indexType };
    }
    if (is(TypeFlags.Conditional | TypeFlags.Index)) return { kind: 'deferred' };
    if (is(TypeFlags.Any | TypeFlags.Unknown)) return { kind: 'open' };
    if (!is(TypeFlags.Object)) return { kind: 'primitive' };
    const reference = type as ts.TupleTypeReference;
    if (checker.isTupleType(type)) {
      const { elementFlags, readonly: isReadonly } = reference.target;
      const required = requiredElements(elementFlags, ElementFlags.Required);
      return { kind: 'tuple', types: checker.getTypeArguments(reference), required, isReadonly };
    }
    const symbol = type.getSymbol();
    const element = checker.isArrayType(type) && checker.getTypeArguments(reference)[0];
    return element ?
        { kind: 'array', element, isReadonly: symbol?.name === 'ReadonlyArray' }
      : { kind: 'object', symbol };
  }

  // The checker keeps these to itself. They also know what a mapped type has made of a property.
  const {
    getCheckFlags,
    getDeclarationModifierFlagsFromSymbol: modifiersOf,
    CheckFlags,
  } = typescript as unknown as Internals;

  const partsOf = ({ declaration, parameters, typeParameters = [] }: ts.Signature): Signature => ({
    parameters,
    typeParameters,
    hasRest: !!declaration && typescript.hasRestParameter(declaration),
  });

  return createCompiler(
    {
      signatureOf(call) {
        const resolved = checker.getResolvedSignature(call);
        if (!resolved) return undefined;
        const typeArguments = checker.getTypeArgumentsForResolvedSignature(resolved) ?? [];
        // `target` is not in the declarations of these compilers, though it is in those of 7.
        const generic =
          (typeArguments.length && (resolved as { target?: ts.Signature }).target) || resolved;
        return { ...partsOf(generic), typeArguments };
      },
      signaturesOf: (type) =>
        type.getCallSignatures().map((signature) => ({
          ...partsOf(signature),
          fewest: fewestArguments(signature.declaration),
        })),
      instanceOf(type) {
        const { objectFlags = 0 } = type.flags & TypeFlags.Object ? (type as ts.ObjectType) : {};
        const isReference = objectFlags & ObjectFlags.Reference;
        const target = isReference ? (type as ts.TypeReference).target : type;
        if (!target.isClassOrInterface()) return undefined;
        return {
          typeParameters: target.typeParameters ?? [],
          typeArguments: isReference ? checker.getTypeArguments(type as ts.TypeReference) : [],
          bases: checker.getBaseTypes(target),
        };
      },
      aliasOf: ({ aliasSymbol, aliasTypeArguments = [] }) =>
        aliasSymbol && { symbol: aliasSymbol, typeArguments: aliasTypeArguments },
      structureOf,
      isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
      // Against the whole union, the checker would try each key of the source as a discriminant.
      isAmong: (source, union) =>
        (union.isUnion() ? union.types : [union]).some((part) =>
          checker.isTypeAssignableTo(source, part),
        ),
      constraintOf: (type) => checker.getBaseConstraintOfType(type),
      propertyOf: (type, name) => checker.getPropertyOfType(type, name),
      propertiesOf: (type) => checker.getPropertiesOfType(type),
      indexSignaturesOf: (type) =>
        checker
          .getIndexInfosOfType(type)
          .map(({ keyType: { flags }, type: value, isReadonly }) => ({
            key:
              flags & TypeFlags.String ? 'string'
              : flags & TypeFlags.Number ? 'number'
              : 'other',
            value,
            isReadonly,
          })),
      traitsOf: (properties) =>
        properties.map((property) => ({
          isOptional: !!(property.flags & SymbolFlags.Optional),
          isMethod: !!(property.flags & SymbolFlags.Method),
          isHidden:
            isUnspellable(property.escapedName as string) ||
            !!(modifiersOf(property) & ModifierFlags.NonPublicAccessibilityModifier),
        })),
      typesOf: (properties) => properties.map((property) => checker.getTypeOfSymbol(property)),
      isReadonly: (property) =>
        !!(
          getCheckFlags(property) & CheckFlags.Readonly ||
          modifiersOf(property) & ModifierFlags.Readonly ||
          property.flags & (SymbolFlags.EnumMember | SymbolFlags.Variable) ||
          (property.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor
        ),
      isDeprecated: ({ declarations = [] }) =>
        declarations.length > 0 &&
        declarations.every((node) => typescript.getJSDocDeprecatedTag(node)),
      undefinedType: () => checker.getUndefinedType(),
      typeOfSymbol: (symbol) => checker.getTypeOfSymbol(symbol),
      typeOfExpression: (node) => checker.getTypeAtLocation(node),
      typeFromNode: (node) => checker.getTypeFromTypeNode(node),
      symbolAt(node) {
        const symbol = checker.getSymbolAtLocation(node);
        return symbol && symbol.flags & SymbolFlags.Alias ?
            checker.getAliasedSymbol(symbol)
          : symbol;
      },
      declarationsOf: (symbol) => symbol.declarations ?? [],
      annotationOf: (node) =>
        (node as ts.VariableDeclaration).type ?? typescript.getJSDocType(node),
      documentationOf: (symbol) => ({
        parts: symbol.getDocumentationComment(checker),
        tags: symbol.getJsDocTags(checker),
      }),
      print: (type) => checker.typeToString(type),
      fileNamed: (name) => program.getSourceFile(name),
      filesWith: (text) =>
        program
          .getSourceFiles()
          .filter(
            (file) =>
              !program.isSourceFileDefaultLibrary(file) &&
              !file.fileName.includes('/node_modules/') &&
              file.text.includes(text),
          ),
    },
    typescript.SyntaxKind,
  );
}
