// Compiles the stylesheet of the gallery's Tailwind page. Run it after changing that page's classes.
import { readFile, writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { compile } from 'tailwindcss';

const OUTPUT = 'demo/gallery/tailwind.css';

const theme = await readFile(new URL(import.meta.resolve('tailwindcss/theme.css')), 'utf8');
const page = await readFile('demo/gallery/tailwind.html', 'utf8');
const classes = [...page.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(' '));

const css = `/* Made by scripts/gallery-tailwind.mjs. */
@import '../../node_modules/tailwindcss/preflight.css' layer(base);
${(await compile(`${theme} @layer utilities { @tailwind utilities; }`)).build(classes)}`;
await writeFile(OUTPUT, await format(css, { ...(await resolveConfig(OUTPUT)), parser: 'css' }));
