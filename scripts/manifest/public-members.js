import { ts } from '@custom-elements-manifest/analyzer';

/** Lit's and the browser's to call. */
const LIFECYCLE =
  /^(?:\w+Callback|host[A-Z]\w+|render|requestUpdate|shouldUpdate|willUpdate|update|updated|firstUpdated)$/;

function isPublic(symbol) {
  if (!symbol || symbol.name.startsWith('#') || LIFECYCLE.test(symbol.name)) return false;
  return symbol.declarations.every(
    (node) =>
      // The analyzer takes any assignment in a constructor for a field, also one to the DOM's own.
      !node.getSourceFile().isDeclarationFile &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'),
  );
}

/** Replaces a base class's type parameters by what this class gave for them. */
function typeArgumentsOf(symbol, checker) {
  const given = symbol.valueDeclaration.heritageClauses?.[0].types[0].typeArguments ?? [];
  const parameters =
    checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol))[0]?.symbol.valueDeclaration.typeParameters ?? [];
  return (text) =>
    given.reduce(
      (result, type, i) => result.replace(new RegExp(`\\b${parameters[i].name.text}\\b`, 'g'), type.getText()),
      text,
    );
}

/** The words that a type allows, which editors complete. */
const keywordsOf = (type) =>
  (type.isUnion() ? type.types : [type]).filter((each) => each.isStringLiteral()).map(({ value }) => value);

/** The members and attributes of a class that a user may touch, with inherited ones as this class has them. */
export function publicMembers(declaration, symbol, checker) {
  const instance = checker.getDeclaredTypeOfSymbol(symbol);
  const substitute = typeArgumentsOf(symbol, checker);
  const typed = (item) => item && { ...item, type: item.type && { text: substitute(item.type.text) } };

  const members = (declaration.members ?? [])
    .filter((member) => !member.static && isPublic(instance.getProperty(member.name)))
    .map(({ inheritedFrom: _, privacy: __, ...member }) => {
      const property = instance.getProperty(member.name);
      // The analyzer prefers a base class's type to an override's.
      const written = property.declarations[0].type?.getText();
      if (member.kind === 'field') return typed({ ...member, type: written ? { text: written } : member.type });
      return { ...member, parameters: member.parameters?.map(typed), return: typed(member.return) };
    });

  const attributes = members
    .filter((member) => member.attribute)
    .map(({ name, attribute, ...member }) => {
      const keywords = keywordsOf(checker.getTypeOfSymbol(instance.getProperty(name))).sort();
      const parsedType = keywords.length ? { text: keywords.map((word) => `'${word}'`).join(' | ') } : undefined;
      return {
        name: attribute,
        fieldName: name,
        description: member.description,
        type: member.type,
        parsedType,
        default: member.default,
      };
    });

  return { members, attributes };
}
