import { resolve, sep } from 'node:path';
import ts from 'typescript';

/** An ESLint rule against the use of members that are marked `@internal` within a folder. It needs type information. */
export function noInternal(folder) {
  const isInternal = (declaration) =>
    resolve(declaration.getSourceFile().fileName).startsWith(folder + sep) &&
    ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');
  return {
    meta: { messages: { internal: '"{{name}}" is internal to the frame. Give the public API what this needs.' } },
    create(context) {
      const check = (owner, node) => {
        const type = context.sourceCode.parserServices.getTypeAtLocation(owner).getNonNullableType();
        if (type.getProperty(node.name)?.declarations?.some(isInternal))
          context.report({ node, messageId: 'internal', data: { name: node.name } });
      };
      return {
        'MemberExpression[computed=false] > Identifier.property': (node) => check(node.parent.object, node),
        'ObjectPattern > Property[computed=false] > Identifier.key': (node) => check(node.parent.parent, node),
      };
    },
  };
}
