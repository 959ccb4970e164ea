import { ts } from '@custom-elements-manifest/analyzer';

const attributeOf = (property) => property.replace(/[A-Z]/g, '-$&').toLowerCase();

const decoratorCall = (member, name) =>
  ts.canHaveDecorators(member) &&
  ts.getDecorators(member)?.find(({ expression }) => expression.expression?.getText() === name)?.expression;

/** The default as a user would write it, so a named constant gives its value. One that is computed has none to show. */
function defaultOf([, fallback], checker) {
  if (!fallback) return undefined;
  if (checker.getTypeAtLocation(fallback).getCallSignatures().length) return undefined;
  const { value } = checker.getTypeAtLocation(fallback);
  return typeof value === 'string' ? `'${value}'` : String(value ?? fallback.getText());
}

/** An analyzer plugin that gives each `@input(reader, default)` and `@property()` its attribute and its default. */
export const inputs = (checker) => ({
  name: 'inputs',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    for (const member of node.members) {
      const call = decoratorCall(member, 'input') || decoratorCall(member, 'property');
      const field = call && declaration?.members?.find(({ name }) => name === member.name.getText());
      if (!field) continue;
      Object.assign(field, {
        attribute: attributeOf(field.name),
        reflects: true,
        default: defaultOf(call.arguments, checker),
      });
    }
  },
});
