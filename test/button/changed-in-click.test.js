// No microtask runs between a scripted click and its submission, so no update comes by itself.
import { expect, open, test } from '../support/page.js';

const FORMS =
  '<form id="f" action="a" method="post"></form><form id="g" action="b" method="post"></form>';
const CONTROL = '<button name="n" value="1">Go</button>';
const replies = { a: { status: 204 }, b: { status: 204 } };

const BUTTONS = {
  'a native button': '<span id="go"><button form="f" name="n" value="1">Go</button></span>',
  'a button': `<app-button id="go" form="f">${CONTROL}</app-button>`,
  'a button-to': `<app-button-to id="go" action="a">${CONTROL}</app-button-to>`,
  'a button-to of a shared form': `<app-button-to id="go" form="f">${CONTROL}</app-button-to>`,
};

/** Clicks by script, with a listener that makes the change. Gives the page and its submissions. */
async function clickAndChange(markup, change) {
  const page = await open(markup + FORMS, { replies });
  const submissions = page.record('submit');
  page.$('#go').addEventListener('click', (event) => change(page.$('#go'), event), { once: true });
  page.$('button').click();
  return { page, submissions };
}

describe('a scripted click', () => {
  for (const [what, markup] of Object.entries(BUTTONS)) {
    for (const isStopped of [false, true]) {
      test(`on ${what} sends nothing once a listener has replaced the control${isStopped ? ' and stopped the event' : ''}`, async () => {
        const { page, submissions } = await clickAndChange(markup, (element, event) => {
          element.innerHTML = '<button name="m" value="2">Next</button>';
          if (isStopped) event.stopImmediatePropagation();
        });
        expect([submissions, await page.sent()]).to.deep.equal([[], []]);
      });
    }
  }

  for (const tag of ['button', 'app-button', 'app-button-to']) {
    const markup = `<${tag} id="go" form="f" name="n" value="1">Go</${tag}>`;

    test(`on <${tag}> submits the form that a listener has just named`, async () => {
      const { page } = await clickAndChange(markup, (element) => element.setAttribute('form', 'g'));
      await page.request();
      expect(await page.sent()).to.deep.equal(['POST b n=1']);
    });

    test(`on <${tag}> submits only that form when the listener also stops the event`, async () => {
      const { page, submissions } = await clickAndChange(markup, (element, event) => {
        element.setAttribute('form', 'g');
        event.stopImmediatePropagation();
      });
      await page.request();
      expect([submissions.length, await page.sent()]).to.deep.equal([1, ['POST b n=1']]);
    });
  }
});
