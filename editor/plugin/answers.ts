import type ts from 'typescript';
import {
  createCompiler,
  fewestArguments,
  type Compiler,
  type Shape,
  type Signature,
} from '../core/compiler.js';

/** The core's questions, put to TypeScript 5.9 or 6. */
export function compilerFor(typescript: typeof ts, program: ts.Program): Compiler {
  const { ObjectFlags, SymbolFlags, TypeFlags } = typescript;
  const checker = program.getTypeChecker();

  function shapeOf(type: ts.Type): Shape {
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
    if (checker.isTupleType(type)) {
      return { kind: 'tuple', types: checker.getTypeArguments(type as ts.TypeReference) };
    }
    const element =
      checker.isArrayType(type) && checker.getTypeArguments(type as ts.TypeReference)[0];
    return element ? { kind: 'array', element } : { kind: 'object', symbol: type.getSymbol() };
  }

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
      shapeOf,
      isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
      constraintOf: (type) => checker.getBaseConstraintOfType(type),
      propertyOf: (type, name) => checker.getPropertyOfType(type, name),
      propertiesOf: (type) => checker.getPropertiesOfType(type),
      indexTypesOf: (type) => checker.getIndexInfosOfType(type).map((info) => info.type),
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
        text: typescript.displayPartsToString(symbol.getDocumentationComment(checker)),
        tags: symbol
          .getJsDocTags(checker)
          .map(({ name, text }) => ({ name, text: typescript.displayPartsToString(text) })),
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
