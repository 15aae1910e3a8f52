// The names of the public API, which later releases must keep.

/** A class's or an object's members, with those of its bases. */
function allMembers(api, item) {
  const base = api.find(({ name, kind }) => name === item.base && kind === 'class');
  return [...item.members, ...(base ? allMembers(api, base) : [])];
}

function namesOfMember(owner, { name, kind, type, isStatic, attribute, event }, tag) {
  const path = `${owner}${isStatic ? '.' : '#'}${name}`;
  return [
    `${path} ${kind}`,
    ...(kind === 'enum' ? type.split(', ').map((value) => `${path}.${value}`) : []),
    ...(tag && attribute ? [`<${tag} ${attribute}>`] : []),
    ...(tag && event ? [`<${tag}> event ${event}`] : []),
  ];
}

/** With `inherited`, a class has its bases' names too, since a member may move up. */
export function namesOf(api, { inherited = false } = {}) {
  const names = api.flatMap((item) => [
    `${item.entry} ${item.name}`,
    ...(item.tag ? [`<${item.tag}> ${item.name}`] : []),
    ...(inherited ? allMembers(api, item) : item.members).flatMap((each) => namesOfMember(item.name, each, item.tag)),
  ]);
  return [...new Set(names)];
}
