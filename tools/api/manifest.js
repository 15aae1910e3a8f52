// The Custom Elements Manifest.

function withInherited(api, item) {
  const base = api.find(({ name, kind }) => name === item.base && kind === 'class');
  const members = item.members.filter(({ isStatic }) => !isStatic);
  return base
    ? [...members, ...withInherited(api, base).map((each) => ({ inheritedFrom: { name: base.name }, ...each }))]
    : members;
}

export function toManifest(api) {
  const modules = api
    .filter(({ tag }) => tag)
    .map((item) => {
      const all = withInherited(api, item);
      const described = ({ doc, inheritedFrom }, text) => ({
        description: doc || undefined,
        inheritedFrom,
        type: { text },
      });
      const declaration = {
        kind: 'class',
        name: item.name,
        description: item.doc,
        customElement: true,
        tagName: item.tag,
        superclass: { name: item.base ?? 'LitElement' },
        members: all
          .filter(({ kind }) => kind === 'property')
          .map((each) => ({ kind: 'field', name: each.name, ...described(each, each.type) })),
        attributes: all
          .filter(({ attribute }) => attribute)
          .map((each) => ({ name: each.attribute, fieldName: each.name, ...described(each, each.type) })),
        events: all
          .filter(({ event }) => event)
          .map((each) => ({ name: each.event, ...described(each, `CustomEvent<${each.type}>`) })),
      };
      const path = `dist/${item.module.replace(/ts$/, 'js')}`;
      const reference = { name: item.name, module: path };
      const exports = [
        { kind: 'js', name: item.name, declaration: reference },
        { kind: 'custom-element-definition', name: item.tag, declaration: reference },
      ];
      return { kind: 'javascript-module', path, declarations: [declaration], exports };
    });
  return { schemaVersion: '2.1.0', modules };
}
