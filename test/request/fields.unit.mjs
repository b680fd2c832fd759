import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  countOf,
  fieldsOf,
  hiddenFields,
  replaceEntries,
  without,
} from '../../src/request/fields.ts';
import { simulatedPage } from '../support/simulated-page.mjs';

const fields = (query) => [...new URLSearchParams(query)];

test("a form's fields are those that FormData has", () => {
  const page = simulatedPage(`<form id="f">
    <input name="a" value="1"><input value="unnamed"><input name="off" disabled>
    <input type="checkbox" name="ticked" checked><input type="checkbox" name="unticked">
    <input type="radio" name="r" value="1"><input type="radio" name="r" value="2" checked>
    <textarea name="t">text</textarea><select name="s"><option>first</select>
    <button name="button"></button><input type="submit" name="submit"><input type="reset" name="reset">
  </form><input form="f" name="outside" value="1">`);
  const [form] = page.forms;
  assert.deepEqual(fieldsOf(form), fields('a=1&ticked=on&r=2&t=text&s=first&outside=1'));
  assert.deepEqual(fieldsOf(form), [...new page.defaultView.FormData(form)]);
});

test('hidden fields are the hidden inputs that have a name and are enabled', () => {
  const { body } = simulatedPage(`<body>text <input type="HIDDEN" name="a" value="1">
    <input type="hidden" value="2"><input type="hidden" name="b" disabled><input name="c">`);
  assert.deepEqual(hiddenFields(body.childNodes), fields('a=1'));
});

test('one entry goes for each unwanted field, and the rest keep their order', () => {
  const entries = fields('a=1&b=2&a=1&a=3');
  assert.equal(countOf(entries, ['a', '1']), 2);
  assert.deepEqual(without(entries, fields('a=1')), fields('b=2&a=1&a=3'));
  assert.deepEqual(without(entries, fields('a=1&a=1&a=1&c=4')), fields('b=2&a=3'));
  assert.deepEqual(entries, fields('a=1&b=2&a=1&a=3'));
});

test('replacing entries leaves none of the old, and keeps a file', () => {
  const data = new FormData();
  for (const field of fields('a=1&a=2&b=3')) data.append(...field);
  const entries = [
    ['b', '4'],
    ['scan', new File([''], 'scan.pdf')],
  ];
  replaceEntries(data, entries);
  assert.deepEqual([...data.keys()], ['b', 'scan']);
  assert.deepEqual([data.get('b'), data.get('scan').name], ['4', 'scan.pdf']);
});
