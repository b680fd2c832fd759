import fc from 'fast-check';
import { expect, open, test } from '../support/page.js';

const ATTRIBUTES = {
  href: ['a', 'b'],
  icon: ['a', 'b'],
  'icon-end': ['c'],
  label: ['L', 'M'],
  'label-class': ['x'],
  'control-class': ['p', 'p q'],
  name: ['n'],
  type: ['button'],
  disabled: [''],
  'soft-disabled': [''],
  loading: [''],
  toggle: [''],
  pressed: ['', 'mixed'],
  unstyled: [''],
  'aria-label': ['A', 'B'],
  role: ['tab'],
  tabindex: ['-1'],
  'data-turbo': ['false'],
  formmethod: ['put'],
};
const CHILDREN = [
  'text',
  ' ',
  '<b>bold</b>',
  '<svg></svg>',
  '<!--note-->',
  '<input type="hidden" name="h">',
  '<button name="own" class="p">own</button>',
];

const attribute = fc.constantFrom(
  ...Object.entries(ATTRIBUTES).flatMap(([name, values]) => values.map((value) => [name, value])),
);
const child = fc.constantFrom(...CHILDREN);
const operation = fc.record({
  kind: fc.constantFrom(
    'append',
    'prepend',
    'insert',
    'remove',
    'replace',
    'text',
    'set',
    'set',
    'unset',
    'clone',
    'serialise',
    'move',
    'morph',
  ),
  attribute,
  child,
  index: fc.nat(),
  attributes: fc.array(attribute, { maxLength: 4 }),
  children: fc.array(child, { maxLength: 3 }),
  // Some operations follow each other before the element has had a chance to update.
  settle: fc.constantFrom(true, true, false),
});

/** An element under test, beside a plain model of what the page has written into it. */
class Subject {
  attributes = {};
  children = [];

  constructor(page, tag) {
    this.page = page;
    this.tag = tag;
    page.$('#one').innerHTML = this.markup();
    page.$('#two').replaceChildren();
  }

  get element() {
    return this.page.$('main [action]');
  }

  markup() {
    const attributes = Object.entries(this.attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${this.tag} action="a" ${attributes.join(' ')}>${this.children.map(({ source }) => source).join('')}</${this.tag}>`;
  }

  make(source) {
    return {
      source,
      node: this.page.document.createRange().createContextualFragment(source).firstChild,
    };
  }

  /** After a copy or a morph the page has no hold on the children, and can only add or replace all. */
  forget() {
    this.children = this.children.map(({ source }) => ({ source }));
  }

  apply({ kind, attribute: [name, value], child, index, attributes, children }) {
    const { element, page } = this;
    const made = this.make(child);
    const position = index % this.children.length;
    const known = this.children[position]?.node;

    if (kind === 'append') (element.appendChild(made.node), this.children.push(made));
    if (kind === 'prepend') (element.prepend(made.node), this.children.unshift(made));
    if (kind === 'insert' && known)
      (element.insertBefore(made.node, known), this.children.splice(position, 0, made));
    if (kind === 'remove' && known) (element.removeChild(known), this.children.splice(position, 1));
    if (kind === 'replace' && known)
      (element.replaceChild(made.node, known), this.children.splice(position, 1, made));
    if (kind === 'text')
      ((element.textContent = 'new'),
        (this.children = [{ source: 'new', node: element.firstChild }]));
    if (kind === 'set') element.setAttribute(name, (this.attributes[name] = value));
    if (kind === 'unset') {
      const names = Object.keys(this.attributes);
      const removed = names[index % names.length] ?? name;
      element.removeAttribute(removed);
      delete this.attributes[removed];
    }
    if (kind === 'clone') (element.replaceWith(element.cloneNode(true)), this.forget());
    // HTML has no way to write a button inside a button.
    if (kind === 'serialise' && !element.querySelector('button button'))
      ((element.parentNode.innerHTML += ''), this.forget());
    if (kind === 'move') page.$(element.parentNode.id === 'one' ? '#two' : '#one').append(element);
    if (kind === 'morph') {
      this.attributes = Object.fromEntries(attributes);
      this.children = children.map((source) => ({ source }));
      page.window.Idiomorph.morph(element, this.markup());
    }
  }
}

/** Markup with sorted attributes and classes, and with each generated form id the same. */
function describeNode(node) {
  if (node.nodeType !== Node.ELEMENT_NODE)
    return node.nodeType === Node.TEXT_NODE ? node.data : '<!>';
  const attributes = [...node.attributes]
    .filter(({ name }) => name !== 'data-app-overrides')
    .map(
      ({ name, value }) =>
        `${name}="${value
          .replace(/^app-form-\d+$/, 'own')
          .split(' ')
          .sort()
          .join(' ')}"`,
    );
  return `<${node.localName} ${attributes.sort().join(' ')}>${[...node.childNodes].map(describeNode).join('')}</>`;
}

describe('random DOM operations', () => {
  for (const tag of ['app-button', 'app-button-to']) {
    test(`leave <${tag}> like one freshly made from the same markup`, async (context) => {
      context.timeout(120_000);
      const page = await open(
        '<main><div id="one"></div><div id="two"></div></main><div id="fresh"></div>',
        {
          load: ['app-buttons.js', 'idiomorph.js'],
        },
      );
      // The observer reports in a microtask; asking the element to update would hide a missed change.
      const { port1, port2 } = new MessageChannel();
      const nextTask = () =>
        new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));

      const matchesFresh = fc.asyncProperty(
        fc.array(operation, { minLength: 1, maxLength: 25, size: 'max' }),
        async (operations) => {
          const subject = new Subject(page, tag);
          for (const each of operations) {
            subject.apply(each);
            if (!each.settle) continue;
            page.$('#fresh').innerHTML = subject.markup();
            await nextTask();
            expect(describeNode(subject.element)).to.equal(describeNode(page.$('#fresh > *')));
            expect(page.$$('form')).to.have.length(tag === 'app-button' ? 0 : 2);
          }
        },
      );
      await fc.assert(matchesFresh, { seed: 20261220, numRuns: 400, includeErrorInReport: true });
    });
  }
});
