import { expect, open, test } from '../support/page.js';

const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
const list = (length) => `{"a":[${Array(length).fill(1)}]}`;

const inForm = (tag, attributes) => `<p id="taken"></p>
  <form action="outer" method="post"><${tag} ${attributes}>Go</${tag}></form>`;

async function expectRefusal(page, tag, attribute, cure) {
  const refusals = page.record('app-error');
  await page.click(tag);
  await page.key('Enter', tag);
  expect(await page.sent()).to.deep.equal([]);
  expect(page.window.ran).to.equal(undefined);

  const errors = page.takeErrors();
  expect(errors).to.have.length(1);
  expect(errors[0]).to.include(`<${tag}>: "${attribute}" `).and.include(cure);
  expect(refusals).to.deep.equal(Array(2).fill({ attribute, message: errors[0] }));
}

describe('a request that cannot be sent as written', () => {
  for (const [tag, attributes, attribute, cure] of [
    ['app-button-to', '', 'action', 'URL'],
    ['app-button-to', 'action=" "', 'action', 'URL'],
    ['app-button-to', 'action="http://["', 'action', 'URL'],
    ['app-button-to', 'action="javascript:ran=1"', 'action', 'javascript:'],
    ['app-button-to', 'action="a" method="destroy"', 'method', 'delete'],
    ['app-button-to', 'action="a" method="dialog"', 'method', 'delete'],
    ['app-button-to', 'action="a" params="{id: 1}"', 'params', 'JSON object'],
    ['app-button-to', 'action="a" params="[1]"', 'params', 'JSON object'],
    ['app-button-to', 'action="a" params="null"', 'params', 'JSON object'],
    ['app-button-to', `action="a" params='${nested(33)}'`, 'params', '32 levels'],
    ['app-button-to', `action="a" params='${list(10_001)}'`, 'params', '10,000'],
    ['app-button-to', 'action="a" form-id="taken"', 'form-id', 'no other element'],
    ['app-button-to', 'action="a" form="missing"', 'form', 'id of a form'],
    ['app-button', 'form="missing"', 'form', 'id of a form'],
    ['app-button', 'form="taken"', 'form', 'id of a form'],
    ['app-button', 'formmethod="destroy"', 'formmethod', 'delete'],
    ['app-button', 'formaction="JavaScript:ran=1"', 'formaction', 'javascript:'],
    ['app-button', 'href=" java&#9;script:ran=1"', 'href', 'javascript:'],
    ['app-button', 'href="&#1;javascript:ran=1"', 'href', 'javascript:'],
  ]) {
    test(`is refused: <${tag} ${attributes.slice(0, 40)}>`, async () => {
      await expectRefusal(await open(inForm(tag, attributes)), tag, attribute, cure);
    });
  }

  const circular = {};
  circular.self = [circular];
  for (const [kind, params, cure] of [
    ['circular', circular, 'circular'],
    ['an array', [1], 'JSON object'],
    ['holding a file', { upload: new Blob(['x']) }, 'upload'],
  ]) {
    test(`is refused: a params property that is ${kind}`, async () => {
      const page = await open(inForm('app-button-to', 'action="a"'));
      page.$('app-button-to').params = params;
      await expectRefusal(page, 'app-button-to', 'params', cure);
    });
  }

  test('is refused for the second button with the same form-id', async () => {
    const page = await open(
      '<app-button-to action="a" form-id="f">A</app-button-to><app-button-to action="b" form-id="f">B</app-button-to>',
    );
    expect(page.takeErrors()).to.have.length(1);
    await page.click('[action=b]');
    expect(await page.sent()).to.deep.equal([]);
    expect(page.$$('#f')).to.have.length(1);
    expect(page.$('#f').action).to.equal(page.url('a'));
  });

  test('leaves Enter to the form when it is a link', async () => {
    const page = await open(
      '<form action="a" method="post"><input name="q"><app-button href="javascript:ran=1">Back</app-button><app-button>Save</app-button></form>',
      { replies: { a: { body: 'Done' } } },
    );
    expect(page.takeErrors()).to.have.length(1);
    expect(await page.submit(() => page.key('Enter', 'input'))).to.equal('POST a q=');
  });

  test('is refused through requestSubmit too', async () => {
    const page = await open(inForm('app-button', 'formaction="javascript:ran=1"'));
    page.$('form').requestSubmit(page.$('app-button').control);
    expect(await page.sent()).to.deep.equal([]);
    expect(page.takeErrors()).to.have.length(1);
  });

  test('is refused when a click listener breaks it', async () => {
    const page = await open(inForm('app-button-to', 'action="a"'));
    const button = page.$('app-button-to');
    const refusals = page.record('app-error');
    button.onclick = () => button.setAttribute('params', '{');
    button.click();
    expect(await page.sent()).to.deep.equal([]);
    expect(refusals).to.have.length(1);
    expect(page.takeErrors()).to.have.length(1);
  });

  test('is sent once it is mended', async () => {
    const page = await open(inForm('app-button-to', ''));
    expect(page.takeErrors()).to.have.length(1);
    await page.reply({ a: { body: 'Done' } });
    page.$('app-button-to').action = 'a';
    expect(await page.submit('app-button-to')).to.equal('POST a');
  });
});

describe('a request at the limits', () => {
  test('is sent with 32 levels', async () => {
    const page = await open(inForm('app-button-to', `action="a" params='${nested(32)}'`));
    expect(await page.submit('app-button-to')).to.equal(`POST a a${'[a]'.repeat(31)}=1`);
  });

  test('is sent with 10,000 fields', async () => {
    const page = await open(inForm('app-button-to', `action="a" params='${list(10_000)}'`));
    await page.submit('app-button-to');
    expect((await page.request()).fields).to.have.length(10_000);
  });

  test('is no error when its form is parsed later', async () => {
    const page = await open(
      '<app-button form="f">Go</app-button><script>0</script><form id="f" action="a"></form>',
    );
    expect(await page.submit('app-button')).to.equal('GET a');
  });
});
