import { expect, line, open, test, until } from '../../support/page.js';
import { formAttributes, KNOWN_SENDERS, pageOptions, stage } from '../../support/senders.js';

const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };

for (const [name, sender] of KNOWN_SENDERS) {
  describe(`under ${name}`, () => {
    const form = `<form ${formAttributes(sender, 'a')}><input name="q"><app-button id="go">Go</app-button>
      <app-button id="other">Other</app-button><app-button id="free" type="button">Free</app-button>
      <button id="export" name="as" value="csv" download>Export</button></form>
      <app-button-to id="to" action="a" ${sender.takes ?? ''}>To</app-button-to>
      <app-button-to id="file" action="a" method="put" download ${sender.takes ?? ''}>File</app-button-to>`;
    const visit = (reply) =>
      open(stage(sender, form), { ...pageOptions(sender), replies: { a: reply } });

    test('three presses send one request, the guard shows, and the buttons come back', async () => {
      const page = await visit({ hold: true, ...DONE });
      const marked = (selector) =>
        page.$$(`main ${selector}`).map((control) => control.parentNode.id);
      for (const [count, id, dropping] of [
        [1, 'go', ['go', 'other']],
        [2, 'to', ['to']],
        [3, 'to', ['to']],
      ]) {
        await page.click(`#${id}`);
        await page.held();
        await page.click(`#${dropping.at(-1)}`);
        page.$(`#${id}`).form.requestSubmit();
        expect(await page.sent()).to.have.length(count);
        expect(marked('[data-busy]')).to.deep.equal([id]);
        expect(marked('[aria-disabled=true]')).to.deep.equal(dropping);
        await page.release();
        await until(() => !page.$('main [aria-disabled]'), 'the guard to end');
      }
    });

    test('a download is left to the browser, from any submitter', async () => {
      const page = await visit({ status: 204 });
      for (const [count, id, sent] of [
        [1, 'export', 'POST a q=&as=csv'],
        [2, 'file', 'POST a _method=put&authenticity_token=secret'],
      ]) {
        const guards = [];
        const observer = new MutationObserver((records) => guards.push(...records));
        observer.observe(page.$('main'), { subtree: true, attributeFilter: ['aria-disabled'] });
        await page.click(`#${id}`);
        const request = await page.request(count);
        expect(line(request)).to.equal(sent);
        expect(request.headers).to.have.property('upgrade-insecure-requests');
        await until(
          () => guards.length && !page.$('main [aria-disabled]'),
          'the guard to come and go',
        );
      }
      expect(await page.sent()).to.have.length(2);
    });
  });
}
