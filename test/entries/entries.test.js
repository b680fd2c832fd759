// The entries and scripts, alone and together. Other tests run on the least that should do.
import { ADD_ONS, scriptOf } from '../support/add-ons.js';
import { expect, line, open, test, until } from '../support/page.js';
import { KNOWN_SENDERS, pageOptions, SENDERS, stage } from '../support/senders.js';

const [WHOLE, CORE] = ['app-buttons.min.js', 'app-buttons.core.min.js'];
const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };

function visit(scripts, sender) {
  const button = `<app-button-to action="a" method="put" ${sender.takes ?? ''}>Go</app-button-to>`;
  return open(stage(sender, button), {
    ...pageOptions(sender),
    load: [...scripts, ...sender.load],
    replies: { a: { hold: true, ...DONE } },
  });
}

async function expectOneRequest(page, { header }) {
  const changes = page.record('app-busy-change');
  await page.click('app-button-to');
  await page.held();
  await page.click('app-button-to');
  expect(await page.sent()).to.have.length(1);
  const request = await page.request();
  expect(line(request)).to.match(/^(POST a .*_method=put|PUT a)/);
  expect(request.headers).to.have.property(header);
  await page.release();
  await until(() => changes.length > 1, 'the button to come back');
  expect(changes.map(({ busy }) => busy)).to.deep.equal([true, false]);
}

/** The types of event that these scripts listen for on the window and the document, with repeats. */
async function listenersOf(scripts) {
  const spy = `<script>types = [];
    for (const target of [window, document]) {
      target.addEventListener = (type, ...rest) => {
        types.push(type);
        EventTarget.prototype.addEventListener.call(target, type, ...rest);
      };
    }</script>`;
  const tags = scripts.map((name) => `<script src="/lib/${name}"></script>`);
  const page = await open('<app-button>Go</app-button>', { load: [], head: spy + tags.join('') });
  return [...page.window.types].sort();
}

describe('the whole script', () => {
  for (const [name, sender] of KNOWN_SENDERS) {
    test(`follows a request of ${name}`, async () => {
      await expectOneRequest(await visit([WHOLE], sender), sender);
    });
  }
});

describe('an add-on', () => {
  for (const [addOn, name] of Object.entries({
    turbo: 'Turbo 8',
    htmx: 'htmx 2, boosted',
    unpoly: 'Unpoly',
    ujs: 'rails-ujs',
  })) {
    test(`for ${name} works when it is imported before the core`, async () => {
      await expectOneRequest(
        await visit([scriptOf([addOn, 'core'])], SENDERS[name]),
        SENDERS[name],
      );
    });
  }
});

describe('entries and scripts together', () => {
  test('the core script listens for no event of a library', async () => {
    const ofLibraries = (types) => types.filter((type) => type.includes(':'));
    expect(ofLibraries(await listenersOf([CORE]))).to.deep.equal([]);
    expect(ofLibraries(await listenersOf([WHOLE])).join()).to.include('turbo:');
  });

  for (const scripts of [
    [WHOLE, CORE],
    [WHOLE, scriptOf(['core', 'turbo'])],
    [scriptOf(['core', ...ADD_ONS])],
    [scriptOf([...ADD_ONS, 'core'].reverse())],
    [scriptOf(['core', 'turbo', 'index', 'elements'])],
    [scriptOf(['elements', 'core'])],
  ]) {
    test(`${scripts.join(', then ')} is the same as the whole script`, async () => {
      expect(await listenersOf(scripts)).to.deep.equal(await listenersOf([WHOLE]));
      const page = await visit(scripts, SENDERS['Turbo 8']);
      await expectOneRequest(page, SENDERS['Turbo 8']);
      expect(page.document.adoptedStyleSheets).to.have.length(1);
      expect(page.warnings).to.deep.equal([]);
    });
  }

  test('the whole script after the core script stays idle, and says so', async () => {
    expect(await listenersOf([CORE, WHOLE])).to.deep.equal(await listenersOf([CORE]));
    const page = await visit([CORE, WHOLE], SENDERS['the browser']);
    expect(page.warnings).to.have.length(1);
    expect(page.warnings[0]).to.match(/a copy without .*turbo.* came first.*remove it/);
    expect(page.$('app-button-to')).to.be.instanceOf(page.window.AppButtons.AppButtonTo);
    await page.click('app-button-to');
    await page.held();
    expect(await page.sent()).to.deep.equal(['POST a _method=put&authenticity_token=secret']);
  });
});
