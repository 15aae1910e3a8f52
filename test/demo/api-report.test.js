// The API report, the manifest and the reference page are read from the source. This holds them against the live classes.
import api from 'virtual:api';
import { expect } from 'chai';
import * as cutelit from 'cutelit';
import { LitElement } from 'lit';

/** The members of a class and its public bases, as the report lists them. */
function listed(name) {
  const item = api.find((each) => each.name === name && each.kind === 'class');
  return item ? [...item.members.map((member) => member.name), ...listed(item.base)] : [];
}

function live(type) {
  const names = [];
  for (
    let each = type.prototype;
    each && ![LitElement.prototype, Array.prototype].includes(each);
    each = Object.getPrototypeOf(each)
  )
    names.push(...Object.getOwnPropertyNames(each));
  const isForeign = (name) => name in (type.prototype instanceof LitElement ? LitElement.prototype : Object.prototype);
  // The browser alone calls formDisabledCallback().
  return names.filter((name) => name[0] !== '_' && !isForeign(name) && name !== 'formDisabledCallback');
}

describe('the API report', () => {
  const classes = api.filter(({ kind, name }) => kind === 'class' && name in cutelit);

  it('has every export of the package', () => {
    const names = new Set(api.map(({ name }) => name));
    expect(Object.keys(cutelit).filter((name) => !names.has(name))).to.deep.equal([]);
  });

  it("has none of the DOM's descriptions", () => {
    expect(JSON.stringify(api)).not.to.contain('MDN Reference');
  });

  it('says what every class, function and object is for', () => {
    expect(api.filter(({ kind, doc }) => kind !== 'type' && !doc).map(({ name }) => name)).to.deep.equal([]);
  });

  it('names enums and flags', () => {
    const member = (owner, name) => api.find((each) => each.name === owner).members.find((each) => each.name === name);
    expect(member('QTabBar', 'elideMode').type).to.equal('Qt.TextElideMode');
    expect(member('QLabel', 'alignment').type).to.equal('Qt.AlignmentFlag');
    expect(member('QLabel', 'setAlignment').signatures[0]).to.contain('Qt.AlignmentFlag');
    expect(member('QListView', 'viewMode').type).to.equal('QListView.ViewMode');
    expect(member('QInputEvent', 'modifiers').signatures).to.deep.equal(['(): Qt.KeyboardModifier']);
    expect(JSON.stringify(api)).not.to.contain('ValueOf<{');
  });

  it('has every member of every class', () => {
    expect(classes.length).to.be.above(100);
    const missing = classes.flatMap(({ name }) => {
      const known = new Set(listed(name));
      return live(cutelit[name]).flatMap((member) => (known.has(member) ? [] : `${name}.${member}`));
    });
    expect(missing).to.deep.equal([]);
  });
});
