import { expect, html, line, open, test } from '../../support/page.js';
import { hidden } from '../../support/senders.js';

const OWN = 'name="do" value="remove" up-confirm="Remove?" up-target="#other"';
const SAVE = '<button name="do" value="save">Save</button>';
const SUBCLASS = `<script>customElements.define('my-remove', class extends AppButtons.AppButtonTo {})</script>`;
const TARGETS = '<p id="out"></p><p id="other"></p>';

for (const load of [
  ['app-buttons.js', 'unpoly.js'],
  ['unpoly.js', 'app-buttons.js'],
]) {
  describe(`a form that Unpoly sends by itself, loaded as ${load.join(' then ')}`, () => {
    for (const [title, inside, outside = ''] of [
      ['in it', `<app-button-to action="b" ${OWN}>${hidden('id', '7')}Go</app-button-to>${SAVE}`],
      [
        'with an authored control',
        `<app-button-to action="b" ${OWN}><button>Go</button></app-button-to>${SAVE}`,
      ],
      ['of a subclass', `<my-remove action="b" ${OWN}>Go</my-remove>${SAVE}`],
      [
        'that shares it',
        '',
        `<app-button-to form="f" action="b" ${OWN}>Go</app-button-to>${SAVE.replace('<button', '<button form="f"')}`,
      ],
    ]) {
      test(`takes nothing from a button-to ${title}, before or after a press of that`, async () => {
        const page = await open(
          `<form id="f" action="a" method="post" up-autosubmit up-target="#out"><input name="q">${inside}</form>${outside}${TARGETS}`,
          { load, head: SUBCLASS, replies: { a: { body: html(TARGETS, { load: [] }) } } },
        );
        const questions = [];
        page.window.confirm = (question) => !questions.push(question);
        await page.key('x', '[name=q]');
        await page.request();
        expect(questions).to.deep.equal([]);
        await page.click('[action=b]');
        await page.key('y', '[name=q]');
        await page.request(2);

        const { log } = await page.state();
        expect(log.map(line)).to.deep.equal(['POST a q=x&do=save', 'POST a q=xy&do=save']);
        expect(log.map(({ headers }) => headers['x-up-target'])).to.deep.equal(['#out', '#out']);
        expect(questions).to.deep.equal(['Remove?']);
      });
    }
  });
}
