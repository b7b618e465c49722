import ts from 'typescript';

const { NodeBuilderFlags, SymbolFlags, SyntaxKind } = ts;
const IN_FULL = NodeBuilderFlags.NoTruncation | NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;

/**
 * Prints declarations as lines that each stand alone and start with the declared name. An instance
 * member is `Name#member`, and a static one `Name.member`.
 */
export class DeclarationPrinter {
  readonly #checker: ts.TypeChecker;
  readonly #isOwn: (node: ts.Node) => boolean;
  readonly #printed = new Set<ts.Symbol>();

  /** `isOwn` tells the package's declarations from those of its dependencies and the language. */
  constructor(checker: ts.TypeChecker, isOwn: (node: ts.Node) => boolean) {
    this.#checker = checker;
    this.#isOwn = isOwn;
  }

  /** The lines of a symbol and of the types that it mentions, exported or not. Each comes once. */
  linesOf(reference: ts.Symbol): string[] {
    const isAlias = reference.flags & SymbolFlags.Alias;
    const symbol = isAlias ? this.#checker.getAliasedSymbol(reference) : reference;
    if (this.#printed.has(symbol) || !symbol.declarations?.every(this.#isOwn)) return [];
    this.#printed.add(symbol);

    const [declaration] = symbol.declarations;
    if (ts.isTypeParameterDeclaration(declaration)) return [];
    if (ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) {
      return [...this.#heritage(symbol, declaration), ...this.#members(symbol)];
    }
    if (ts.isTypeAliasDeclaration(declaration)) {
      const line = `${symbol.name}${typeParameters(declaration)} = ${print(declaration.type)}`;
      return [line, ...this.#mentionedIn(declaration)];
    }
    return this.#value(symbol.name, symbol);
  }

  #heritage(
    symbol: ts.Symbol,
    declaration: ts.ClassDeclaration | ts.InterfaceDeclaration,
  ): string[] {
    const isAbstract = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
    const classKind = isAbstract ? 'an abstract class' : 'a class';
    const kind = ts.isClassDeclaration(declaration) ? classKind : 'an interface';
    const bases = this.#foreignBases(this.#checker.getDeclaredTypeOfSymbol(symbol));
    return [
      `${symbol.name}${typeParameters(declaration)} is ${kind}`,
      ...bases.map((base) => `${symbol.name} extends ${this.#typeText(base)}`),
    ];
  }

  /** Such as `Error`, whose members are not ours to list. */
  #foreignBases(type: ts.Type): ts.Type[] {
    const declared = this.#checker.getDeclaredTypeOfSymbol(type.symbol);
    return (declared.getBaseTypes() ?? []).flatMap((base) =>
      base.symbol?.declarations?.every(this.#isOwn) ? this.#foreignBases(base) : [base],
    );
  }

  #members(symbol: ts.Symbol): string[] {
    const instance = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const lines = this.#properties(`${symbol.name}#`, instance);
    if (!(symbol.flags & SymbolFlags.Class)) return lines;
    const statics = this.#checker.getTypeOfSymbol(symbol);
    const constructors = statics
      .getConstructSignatures()
      .filter(({ declaration }) => declaration === undefined || isPublic(declaration))
      .flatMap((signature) => this.#signature(`${symbol.name}.constructor`, signature));
    return [...lines, ...constructors, ...this.#properties(`${symbol.name}.`, statics)];
  }

  #properties(owner: string, type: ts.Type): string[] {
    return type
      .getProperties()
      .filter(({ declarations }) => declarations?.some((it) => this.#isOwn(it) && isPublic(it)))
      .flatMap((member) => this.#value(owner + this.#checker.symbolToString(member), member));
  }

  /** A line for each overload of a function or a method, and one for anything else. */
  #value(name: string, symbol: ts.Symbol): string[] {
    const label = symbol.flags & SymbolFlags.Optional ? `${name}?` : name;
    const type = this.#checker.getTypeOfSymbol(symbol);
    if (symbol.flags & (SymbolFlags.Function | SymbolFlags.Method)) {
      const overloads = type.getNonNullableType().getCallSignatures();
      return overloads.flatMap((signature) => this.#signature(label, signature));
    }
    return [
      `${label}: ${this.#typeText(type)}${isReadOnly(symbol) ? ' (read-only)' : ''}`,
      ...(symbol.declarations ?? []).flatMap((declaration) => this.#mentionedIn(declaration)),
    ];
  }

  #signature(name: string, signature: ts.Signature): string[] {
    const node = this.#checker.signatureToSignatureDeclaration(
      signature,
      SyntaxKind.CallSignature,
      undefined,
      IN_FULL,
    );
    const mentioned = signature.declaration ? this.#mentionedIn(signature.declaration) : [];
    return [name + print(node as ts.Node).replace(/;$/, ''), ...mentioned];
  }

  #typeText(type: ts.Type): string {
    return print(this.#checker.typeToTypeNode(type, undefined, IN_FULL) as ts.Node);
  }

  #mentionedIn(node: ts.Node): string[] {
    const symbol = ts.isTypeReferenceNode(node) && this.#checker.getSymbolAtLocation(node.typeName);
    const lines = symbol ? this.linesOf(symbol) : [];
    node.forEachChild((child) => {
      lines.push(...this.#mentionedIn(child));
    });
    return lines;
  }
}

function isPublic(declaration: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isPrivateIdentifier(name)) return false;
  return !(
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );
}

function isReadOnly({ flags, declarations = [] }: ts.Symbol): boolean {
  if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
  return declarations.some((it) => ts.getCombinedModifierFlags(it) & ts.ModifierFlags.Readonly);
}

function typeParameters(declaration: ts.DeclarationWithTypeParameterChildren): string {
  return declaration.typeParameters ? `<${declaration.typeParameters.map(print).join(', ')}>` : '';
}

function print(node: ts.Node): string {
  const printer = ts.createPrinter({ removeComments: true });
  const text = printer.printNode(ts.EmitHint.Unspecified, sortUnions(node), node.getSourceFile());
  return text.replace(/\s+/g, ' ');
}

/** The compiler orders a union by when it first met each part, which any other export can change. */
function sortUnions(node: ts.Node): ts.Node {
  const visited = ts.visitEachChild(node, sortUnions, undefined);
  if (!ts.isUnionTypeNode(visited)) return visited;
  const parts = visited.types.toSorted((a, b) => (print(a) < print(b) ? -1 : 1));
  return ts.factory.createUnionTypeNode(parts);
}
