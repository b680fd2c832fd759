import { scriptOf } from '../support/add-ons.js';
import { expect, open, test, until } from '../support/page.js';
import { wordsOf } from '../support/question.js';

const [LOCALES, WHOLE, GUARD] = ['locales.min', 'min', 'guard.min'].map(
  (name) => `app-buttons.${name}.js`,
);
const asking = (attributes = '') =>
  `<app-button type="button" confirm="?" ${attributes}>Go</app-button>`;

async function answersOf(page, button = 'app-button') {
  page.$(button).click();
  const dialog = await until(() => page.$('.app-dialog:modal'), 'the dialog');
  const words = wordsOf(dialog).slice(-2).join(' / ');
  await page.key('Escape');
  await until(() => !dialog.isConnected, 'the dialog to close');
  return words;
}

describe('the languages', () => {
  test('follow the nearest lang, in any of its spellings', async () => {
    const page = await open(`<div lang="de"><p>${asking()}</p></div>`, { load: [WHOLE, LOCALES] });
    expect(await answersOf(page)).to.equal('Abbrechen / Bestätigen');
    for (const [lang, words] of [
      ['ar-EG', 'إلغاء / تأكيد'],
      ['FR', 'Annuler / Confirmer'],
      ['pt_BR', 'Cancelar / Confirmar'],
      ['zh-Hans-HK', '取消 / 确认'],
      ['zh-TW', '取消 / 確認'],
      ['en-GB', 'Cancel / Confirm'],
      ['fi', 'Cancel / Confirm'],
      ['', 'Cancel / Confirm'],
    ]) {
      page.$('p').lang = lang;
      expect(await answersOf(page), lang).to.equal(words);
    }
  });

  test('reach into a shadow root, and give way to labels and attributes', async () => {
    const page = await open('<div lang="nl"></div>', { load: [scriptOf(['locales', 'core'])] });
    const root = page.$('div').attachShadow({ mode: 'open' });
    root.innerHTML = asking('confirm-label="Weg"');
    expect(await answersOf(page, root.firstChild)).to.equal('Annuleren / Weg');
    page.configure({ labels: { cancel: 'Terug', confirm: 'Ja' } });
    expect(await answersOf(page, root.firstChild)).to.equal('Terug / Weg');
  });

  test('are not in the whole script', async () => {
    const page = await open(`<div lang="de">${asking()}</div>`, { load: [WHOLE] });
    expect(await answersOf(page)).to.equal('Cancel / Confirm');
  });

  for (const load of [
    [LOCALES, GUARD],
    [GUARD, LOCALES],
  ]) {
    test(`serve the guard's script: ${load.join(', then ')}`, async () => {
      const page = await open('<button lang="pl" type="button">Go</button>', { load });
      page.window.AppButtons.busyUntil(page.$('button'), new Promise(() => {}));
      await until(() => page.$('[role=status]')?.textContent === 'Ładowanie', 'the announcement');
    });
  }
});
