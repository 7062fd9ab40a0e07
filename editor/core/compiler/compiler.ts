import type ts from 'typescript';
import { wait, type Task } from './task.js';

// The syntax trees of all the compilers are built alike. Types and symbols do not, so the core only
// hands them back, and reads nothing but a symbol's name.

export type Structure =
  | { kind: 'union' | 'intersection'; types: readonly ts.Type[] }
  /** The first `required` of a tuple's elements are always there. */
  | { kind: 'tuple'; types: readonly ts.Type[]; required: number; isReadonly: boolean }
  | { kind: 'array'; element: ts.Type; isReadonly: boolean }
  | { kind: 'parameter'; symbol: ts.Symbol }
  | { kind: 'indexed'; object: ts.Type; index: ts.Type }
  | { kind: 'literal'; text: string }
  | { kind: 'object'; symbol: ts.Symbol | undefined }
  /** `deferred` is any other type that waits for a type parameter, and `open` is `any` or `unknown`. */
  | { kind: 'deferred' | 'open' | 'primitive' };

export interface IndexSignature {
  /** `other` is a brand, a template or a symbol. */
  readonly key: 'string' | 'number' | 'other';
  readonly value: ts.Type;
  readonly isReadonly: boolean;
}

export interface PropertyTraits {
  readonly isOptional: boolean;
  readonly isMethod: boolean;
  /** Private, protected, or named by a symbol. */
  readonly isHidden: boolean;
}

export interface Instantiation {
  readonly typeParameters: readonly ts.Type[];
  readonly typeArguments: readonly ts.Type[];
}

export interface Signature {
  readonly typeParameters: readonly ts.Type[];
  readonly parameters: readonly ts.Symbol[];
  readonly hasRest: boolean;
}

/** All that the core asks of a compiler. */
interface Questions {
  /** The signature that a call resolves to, as it was before its own type arguments were put in. */
  signatureOf(call: ts.CallLikeExpression): (Signature & Instantiation) | undefined;
  /** With the fewest arguments that each takes. */
  signaturesOf(type: ts.Type): readonly (Signature & { fewest: number })[];
  /** For a class or an interface. */
  instanceOf(type: ts.Type): (Instantiation & { bases: readonly ts.Type[] }) | undefined;
  aliasOf(type: ts.Type): { symbol: ts.Symbol; typeArguments: readonly ts.Type[] } | undefined;
  structureOf(type: ts.Type): Structure;
  isAssignable(source: ts.Type, target: ts.Type): boolean;
  /** Whether it is assignable to one member of a union, which can be far cheaper to ask. */
  isAmong(source: ts.Type, union: ts.Type): boolean;
  constraintOf(type: ts.Type): ts.Type | undefined;
  propertyOf(type: ts.Type, name: string): ts.Symbol | undefined;
  propertiesOf(type: ts.Type): readonly ts.Symbol[];
  indexSignaturesOf(type: ts.Type): readonly IndexSignature[];
  /** These two take a whole object's properties, since a task for each would be most of the cost. */
  traitsOf(properties: readonly ts.Symbol[]): readonly PropertyTraits[];
  typesOf(properties: readonly ts.Symbol[]): readonly ts.Type[];
  isReadonly(property: ts.Symbol): boolean;
  isDeprecated(property: ts.Symbol): boolean;
  undefinedType(): ts.Type;
  typeOfSymbol(symbol: ts.Symbol): ts.Type;
  typeOfExpression(node: ts.Expression): ts.Type;
  typeFromNode(node: ts.TypeNode): ts.Type;
  /** Through imports. */
  symbolAt(node: ts.Node): ts.Symbol | undefined;
  declarationsOf(symbol: ts.Symbol): readonly ts.Node[];
  /** The type that a declaration states, also in JSDoc. */
  annotationOf(node: ts.Node): ts.TypeNode | undefined;
  documentationOf(symbol: ts.Symbol): { parts: ts.SymbolDisplayPart[]; tags: ts.JSDocTagInfo[] };
  print(type: ts.Type): string;
  fileNamed(name: string): ts.SourceFile | undefined;
  /** The project's own files that may hold a text. */
  filesWith(text: string): readonly ts.SourceFile[];
}

type Asked<Name extends keyof Questions, Answer> = (
  ...parameters: Parameters<Questions[Name]>
) => Answer;
type AnswerTo<Name extends keyof Questions> = ReturnType<Questions[Name]>;

export type Answers = {
  [Name in keyof Questions]: Asked<Name, AnswerTo<Name> | Promise<AnswerTo<Name>>>;
};

type KnownNode =
  | ts.ArrayLiteralExpression
  | ts.ArrayTypeNode
  | ts.ArrowFunction
  | ts.AsExpression
  | ts.BinaryExpression
  | ts.BindingElement
  | ts.CallExpression
  | ts.ComputedPropertyName
  | ts.ConditionalExpression
  | ts.ConditionalTypeNode
  | ts.ElementAccessExpression
  | ts.EnumMember
  | ts.FunctionDeclaration
  | ts.FunctionExpression
  | ts.GetAccessorDeclaration
  | ts.Identifier
  | ts.ImportTypeNode
  | ts.IndexedAccessTypeNode
  | ts.IntersectionTypeNode
  | ts.JsxAttribute
  | ts.JsxExpression
  | ts.JsxOpeningElement
  | ts.JsxSelfClosingElement
  | ts.LiteralTypeNode
  | ts.MappedTypeNode
  | ts.MethodDeclaration
  | ts.MethodSignature
  | ts.NamedTupleMember
  | ts.NewExpression
  | ts.NoSubstitutionTemplateLiteral
  | ts.NumericLiteral
  | ts.ObjectLiteralExpression
  | ts.OptionalTypeNode
  | ts.ParameterDeclaration
  | ts.ParenthesizedExpression
  | ts.ParenthesizedTypeNode
  | ts.PropertyAccessExpression
  | ts.PropertyAssignment
  | ts.PropertyDeclaration
  | ts.PropertySignature
  | ts.QualifiedName
  | ts.RestTypeNode
  | ts.ReturnStatement
  | ts.SatisfiesExpression
  | ts.SetAccessorDeclaration
  | ts.ShorthandPropertyAssignment
  | ts.SpreadElement
  | ts.StringLiteral
  | ts.TemplateExpression
  | ts.TemplateHead
  | ts.TemplateLiteralTypeNode
  | ts.TemplateMiddle
  | ts.TemplateTail
  | ts.TupleTypeNode
  | ts.TypeAliasDeclaration
  | ts.TypeOperatorNode
  | ts.TypeParameterDeclaration
  | ts.TypeReferenceNode
  | ts.UnionTypeNode
  | ts.VariableDeclaration;

type Kinds = typeof ts.SyntaxKind;
type NodeOf<Name extends keyof Kinds> = Extract<KnownNode, { kind: Kinds[Name] }>;

export type Compiler = { [Name in keyof Questions]: Asked<Name, Task<AnswerTo<Name>>> } & {
  /** Each compiler numbers the kinds differently. */
  readonly kinds: Kinds;
  is<Name extends keyof Kinds>(node: ts.Node | undefined, ...names: Name[]): node is NodeOf<Name>;
};

export function createCompiler(answers: Answers, kinds: Kinds): Compiler {
  const questions = Object.entries(answers).map(([name, answer]) => [
    name,
    (...parameters: unknown[]) => wait((answer as (...given: unknown[]) => unknown)(...parameters)),
  ]);
  const is = (node: ts.Node | undefined, ...names: (keyof Kinds)[]): boolean =>
    names.some((name) => node?.kind === kinds[name]);
  return { ...Object.fromEntries(questions), kinds, is } as Compiler;
}

/** For a signature's declaration. Too few would only make the core resolve a call that it need not. */
export function fewestArguments(declaration: object | undefined): number {
  const { parameters = [] } = (declaration ?? {}) as Partial<ts.FunctionDeclaration>;
  const isRequired = ({
    name,
    type,
    questionToken,
    initializer,
    dotDotDotToken,
  }: ts.ParameterDeclaration): boolean =>
    !!type && !questionToken && !initializer && !dotDotDotToken && name.getText() !== 'this';
  return [...parameters].filter(isRequired).length;
}

/** Whether a compiler's name for a property is that of a symbol or of a `#private` field. */
export function isUnspellable(escapedName: string): boolean {
  return /^__[@#]/.test(escapedName);
}

/** Both compilers count a tuple's elements by such flags. */
export function requiredElements(flags: readonly number[], requiredFlag: number): number {
  const first = flags.findIndex((flag) => !(flag & requiredFlag));
  return first < 0 ? flags.length : first;
}
