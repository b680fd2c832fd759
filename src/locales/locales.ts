// Gives the package's labels in the language of the nearest `lang` attribute.
import { supplyTranslator } from '../dom/labels.js';
import { closestAround, safely } from '../dom/nodes.js';
import { LANGUAGES } from './languages.js';

/** The regions that write Chinese in traditional characters, unless the tag names a script. */
const TRADITIONAL = /^zh-(tw|hk|mo)\b/;

supplyTranslator((near, name) => {
  const holder = closestAround(near, '[lang]') ?? safely(near).ownerDocument.documentElement;
  const tag = safely(holder).getAttribute('lang') ?? '';
  // Servers often write their own form of a locale, such as `pt_PT`.
  const normal = tag.trim().toLowerCase().replaceAll('_', '-').replace(TRADITIONAL, 'zh-hant');
  const [language = '', variety] = normal.split('-');
  return (LANGUAGES[`${language}-${variety}`] ?? LANGUAGES[language])?.[name];
});
