import { relative, sep } from 'node:path';
import ts from 'typescript';

/**
 * An ESLint rule against members that are marked `@internal`. Of the folders in `root`, each may use its own, and those
 * of another if one of `circles` has both. It needs type information.
 */
export function noInternal(root, circles) {
  const folderOf = (file) => relative(root, file).split(sep)[0];
  return {
    meta: { messages: { internal: '"{{name}}" is internal. Give the public API what this needs.' } },
    create(context) {
      const own = folderOf(context.filename);
      const allowed = circles.find((circle) => circle.includes(own)) ?? [own];
      const isForbidden = (declaration) =>
        !allowed.includes(folderOf(declaration.getSourceFile().fileName)) &&
        ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');
      const check = (owner, node) => {
        const type = context.sourceCode.parserServices.getTypeAtLocation(owner).getNonNullableType();
        if (type.getProperty(node.name)?.declarations?.some(isForbidden))
          context.report({ node, messageId: 'internal', data: { name: node.name } });
      };
      return {
        'MemberExpression[computed=false] > Identifier.property': (node) => check(node.parent.object, node),
        'ObjectPattern > Property[computed=false] > Identifier.key': (node) => check(node.parent.parent, node),
      };
    },
  };
}
