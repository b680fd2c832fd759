import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

export const PAGE = fileURLToPath(new URL('../docs/performance.md', import.meta.url));

/** Puts each block between the comments `<!-- bench: NAME -->` and `<!-- end -->`. */
export function fillIn(page, blocks) {
  return Object.entries(blocks).reduce((text, [name, block]) => {
    const place = new RegExp(`(<!-- bench: ${name} -->)[^]*?(<!-- end -->)`);
    if (!place.test(text)) throw new Error(`The page has no <!-- bench: ${name} --> to fill in.`);
    return text.replace(place, (_, start, end) => `${start}\n\n${block}\n\n${end}`);
  }, page);
}

export async function writePage(blocks) {
  const text = fillIn(await readFile(PAGE, 'utf8'), blocks);
  await writeFile(PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
