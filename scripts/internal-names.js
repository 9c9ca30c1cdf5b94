// Finds the names of fields and methods that only our own code can see. A user's minifier cannot know that, so the build
// shortens them for it.
import ts from 'typescript'

/** `#load` is built apart, so what it is handed keeps its names. */
const isOwnFile = ({fileName, isDeclarationFile}) => !isDeclarationFile && !fileName.includes('load-parsers')

/** The type in `node.data as {alias?: string}` or `value is {name: string}` */
const describesForeignData = (node) =>
  (ts.isAsExpression(node.parent) || ts.isTypePredicateNode(node.parent)) && node === node.parent.type

/** `Object.keys(…)` or `JSON.stringify(…)` */
const readsNames = /^(?:Object\.(?:keys|entries|hasOwn)|JSON\.stringify)$/

/** The object whose names a node reads at run time, as in `table[name]`. */
function objectReadByName(node) {
  if (ts.isElementAccessExpression(node) || ts.isForInStatement(node)) return node.expression
  return ts.isCallExpression(node) && readsNames.test(node.expression.getText()) ? node.arguments[0] : undefined
}

function exportedTypes(checker, file) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    return symbol.flags & ts.SymbolFlags.Type
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol)
  })
}

/** The names in a type, and in all our types that it leads to. */
function addPublicNames(checker, type, names, seen) {
  if (seen.has(type)) return
  seen.add(type)
  const isOwn = ({declarations = []}) => declarations.some((each) => isOwnFile(each.getSourceFile()))
  const fields = type.getProperties().filter(isOwn)
  const signatures = type.getCallSignatures().filter(({declaration}) => isOwnFile(declaration.getSourceFile()))
  for (const {name} of fields) names.add(name)
  const inner = [
    ...(type.types ?? []),
    ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
    ...checker.getIndexInfosOfType(type).map((each) => each.type),
    ...signatures.map((each) => each.getReturnType()),
    ...[...fields, ...signatures.flatMap((each) => each.parameters)].map((each) => checker.getTypeOfSymbol(each))
  ]
  for (const each of inner) addPublicNames(checker, each, names, seen)
}

/**
 * The members of our types and classes, but for those whose name is in another package's types or in the exports of
 * `entries`, or is needed as a string.
 */
export function findInternalNames(program, entries) {
  const checker = program.getTypeChecker()
  const [members, kept, seen] = [new Set(), new Set(), new Set()]

  function keepIfRead(node) {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text)
    // A name without a declaration comes from data, as the groups of a match do.
    const taken = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
    if (taken || ts.isPropertyAccessExpression(node)) {
      const {text} = node.propertyName ?? node.name
      const holder = checker.getTypeAtLocation(taken ? node.parent : node.expression).getNonNullableType()
      if (!(holder.types ?? [holder]).some((type) => checker.getApparentType(type).getProperty(text ?? '')))
        kept.add(text)
    }
    const object = objectReadByName(node)
    for (const {name} of object ? checker.getTypeAtLocation(object).getNonNullableType().getProperties() : [])
      kept.add(name)
  }

  function visit(node, isOwn) {
    if (ts.isTypeElement(node) || ts.isClassElement(node)) (isOwn ? members : kept).add(node.name?.text)
    if (isOwn) keepIfRead(node)
    ts.forEachChild(node, (child) => visit(child, isOwn && !describesForeignData(child)))
  }

  for (const file of program.getSourceFiles()) visit(file, isOwnFile(file))
  for (const type of entries.flatMap((entry) => exportedTypes(checker, program.getSourceFile(entry))))
    addPublicNames(checker, type, kept, seen)
  return [...members].filter((name) => /^[a-z]\w+$/.test(name ?? '') && !kept.has(name))
}
