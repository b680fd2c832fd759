// A hidden input in the host or in a button-to, which a submit listener of the page fills.
import { expect, open, test } from '../support/page.js';
import {
  formAttributes,
  pageOptions,
  requestOf,
  SENDERS,
  show,
  stage,
} from '../support/senders.js';

const input = (name) =>
  `<input type="hidden" name="${name}" value="empty" id="${name[0]}" class="${name[0]}" data-fill="${name[0]}">`;
const [OF_BUTTON, OF_HOST] = [input('b[]'), input('h')];
const replies = { a: { status: 204 } };
const filledFields = ({ fields }) => fields.filter(([name]) => /^(b\[]|h)$/.test(name)).join(' ');

/** Where a listener looks for the input whose id, class and `data-fill` are `key`. */
const SEARCHES = {
  'in the form, by a data attribute': (form, key) => form.querySelector(`[data-fill=${key}]`),
  'in the form, by id and class': (form, key) => form.querySelector(`#${key}.${key}`),
  'where the page wrote it': (form, key) =>
    form.ownerDocument.querySelector(`#go .${key}, app-form-host > .${key}`),
};

describe('a hidden input that a submit listener fills', () => {
  for (const [name, sender] of Object.entries(SENDERS)) {
    test(`is sent filled by ${name}`, async () => {
      const page = await open(stage(sender), { ...pageOptions(sender), replies });
      const own = sender.form?.('a', 'post') ?? sender.takes ?? '';
      let fill;
      page.document.addEventListener('submit', (event) => fill(event.target), true);

      // With a verb on the button, htmx answers the click, and no form is submitted.
      for (const form of sender.form ? ['form="shared"'] : [own, `form="shared" ${own}`]) {
        for (const [where, find] of Object.entries(SEARCHES)) {
          await show(
            page,
            `<app-button-to id="go" action="a" method="post" busy-timeout="0" ${form}>${OF_BUTTON}Go</app-button-to>
            <app-form-host>${OF_HOST}<form id="shared" ${formAttributes(sender, 'a')}></form></app-form-host>`,
          );
          fill = (sent) => ['b', 'h'].forEach((key) => (find(sent, key).value = 'filled'));
          const request = await requestOf(page);
          expect(filledFields(request), `${form}, ${where}`).to.equal('b[],filled h,filled');
        }
      }
    });
  }

  test('keeps its value when the page submits again, until the original changes', async () => {
    const page = await open(
      `<app-button-to id="go" action="a" busy-timeout="0">Go</app-button-to>
      <app-button-to id="other" action="a" busy-timeout="0">Other</app-button-to>
      <app-form-host>${OF_HOST}</app-form-host>`,
      { replies },
    );
    const fillLater = async (event) => {
      event.preventDefault();
      await page.settle();
      event.target.querySelector('#h').defaultValue = 'filled';
      page.$('#go').form.requestSubmit();
    };
    page.document.addEventListener('submit', fillLater, { once: true });
    expect(filledFields(await requestOf(page))).to.equal('h,filled');
    await page.idle('#go');
    expect(filledFields(await requestOf(page, '#other'))).to.equal('h,empty');
    await page.idle('#other');

    expect(page.$$('#h')).to.have.length(1);
    page.$('#h').value = 'newer';
    expect(filledFields(await requestOf(page))).to.equal('h,newer');
  });
});
