// The helpers' options and errors, which need no browser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { build } from 'esbuild';
import { paramsWithRows } from '../support/params.js';
import { HELPERS } from './fixtures/helpers.mjs';

const ORIGIN = 'http://localhost';

/** Each row is a test of a template, with a pattern that its HTML has and one that it has not. */
function check(helper, rows) {
  const { render, call } = HELPERS[helper];
  const results = render(
    Object.values(rows).map(([calls]) => [calls].flat().map(call).join('|')),
    ORIGIN,
  );
  for (const [index, [title, [, wanted, unwanted]]] of Object.entries(rows).entries()) {
    test(`${helper}: ${title}`, () => {
      assert.match(results[index], wanted);
      if (unwanted) assert.doesNotMatch(results[index], unwanted);
    });
  }
}

const asks = [/<app-button-to [^>]*\bconfirm="Sure\?"/, /data-confirm/];
const to = (options) => `app_button_to "Go", "/a", ${options}`;
const user = 'Struct.new(:to_param, :password_digest).new("7", "secret")';

const namedByTooltip =
  /^<app-button [^>]*tooltip="a &lt;b&gt;"><button [^>]*aria-label="a &lt;b&gt;"/;

check('rails', {
  'a tooltip names a button that has only an icon': [
    '<%= app_button(tooltip: "a <b>") do %> <svg></svg> <% end %>',
    namedByTooltip,
  ],
  'a tooltip does not replace a name': [
    [
      'app_button "Go", tooltip: "Tip"',
      'app_button nil, tooltip: "Tip", label: "Go"',
      'app_button nil, tooltip: "Tip", aria: { label: "Go" }',
      '<%= app_button(tooltip: "Tip") do %><img alt="Go"><% end %>',
    ],
    /(<app-button tooltip="Tip".*){4}/,
    /aria-label="Tip"/,
  ],
  'a title that asks alone is not lost in the URL': [
    'app_button_to "Go", action: "order", confirm_title: "Sure?"',
    /^Error: The confirm option would become part of the URL/,
  ],
  'a record in params is its to_param, and its attributes stay out of the page': [
    [
      to(`params: { user_id: ${user} }`),
      to(`"params" => { team: { ids: [${user}] } }`),
      `app_button_forms params: { by: ${user} }`,
    ],
    /name="user_id" value="7".*name="by" value="7".*name="team\[ids\]\[\]" value="7"/,
    /secret|password/,
  ],
  'a record in place of params stays out of the error': [
    to(`params: ${user}`),
    /^Error: params: must be a hash/,
    /secret/,
  ],
  'parameters that are not permitted are an error': [
    to('params: { q: ActionController::Parameters.new(admin: 1) }'),
    /^Error: unable to convert unpermitted/,
  ],
  'a record in another option is written as button_to writes it': [
    `<% user = ${user}; def user.to_s = "user" %><%= ${to('"data-by" => user, aria: { label: user }')} %>`,
    /data-by="user".*aria-label="user"/,
    /secret/,
  ],
  'data: is JSON': [to('data: { ids: [1], n: 2 }'), /data-ids="\[1\]" data-n="2"/],
  'the options of the question are attributes, and a record is its key': [
    to(`confirm: "Sure?", confirm_title: "Delete", confirm_variant: :danger, confirm_key: ${user}`),
    /^<app-button-to [^>]*confirm-title="Delete" confirm-variant="danger" confirm-key="7"/,
    /secret/,
  ],
  'a question among the options of the URL is refused, not lost': [
    'app_button_to "Go", action: "order", data: { confirm: "Sure?" }',
    /^Error: The confirm option would become part of the URL/,
  ],
  'with no URL, a verb, a form or a question is for the button, which sends to this page': [
    [
      '<% request.path_parameters = { controller: "posts", action: "order" } %>',
      'app_button_to "Go", method: :delete, params: { id: 7 }',
      'app_button_to "Go", form: "shared"',
      '<%= app_button_to(data: { confirm: "Sure?" }) { "Go" } %>',
    ],
    /method="delete"[^>]*action="\/orders".*\|<app-button-to [^>]*form="shared".*\|<app-button-to confirm="Sure\?"/,
    /action="[^"]*\?|Error/,
  ],
  'with no URL, a path in action: is the address': [
    'app_button_to "Go", action: "/cards/7", method: :delete',
    /^<app-button-to (?=[^>]*action="\/cards\/7")(?=[^>]*method="delete")/,
  ],
  'href: and formaction: take what url_for takes': [
    [
      'app_button "Go", href: :orders',
      'app_button "Go", formaction: { controller: "posts", action: "order" }',
    ],
    /<a href="\/orders".*<button [^>]*formaction="\/orders"/,
  ],
  "true and false are words in a library's attributes": [
    to(
      'hx_boost: false, "up-follow" => false, hx_push_url: true, hx_target: nil, draggable: false',
    ),
    /hx-boost="false" up-follow="false" hx-push-url="true" draggable="false"/,
  ],
  'data: { confirm: false } asks nothing': [
    to('data: { confirm: false }'),
    /^<app-button-to/,
    /confirm/,
  ],
  'data: { confirm: } asks': [to('data: { confirm: "Sure?" }'), ...asks],
  '"data-confirm" asks': [to('"data-confirm" => "Sure?"'), ...asks],
  'form: { data: { confirm: } } asks': [to('form: { data: { confirm: "Sure?" } }'), ...asks],
  "Turbo's question in form: is asked before the script and after": [
    [to('form: { data: { turbo_confirm: "Sure?" } }, data: { id: 7 }'), 'app_button_forms'],
    /^<app-button-to [^>]*data-turbo-confirm="Sure\?" data-id="7".*<form [^>]*data-turbo-confirm/,
  ],
  'a question in onsubmit is refused, not dropped': [
    to('form: { onsubmit: "return confirm()" }'),
    /^Error: .*onsubmit.*Use confirm:/,
  ],
  'form: and form_class: go to the element': [
    to('form_class: "row", form: { class: "a", target: "_blank" }, control_class: "big"'),
    /^<app-button-to (?=[^>]*class="a row")(?=[^>]*target="_blank").*class="app-button big"/,
  ],
  'false stays a word in data and aria': [
    to('data: { turbo: false }, aria: { expanded: false }'),
    /^<app-button-to [^>]*data-turbo="false".*<button [^>]*aria-expanded="false"/,
  ],
  'an unknown method is an error': [to('method: :destroy'), /^Error: .*not "destroy"/],
  'a link with a method is refused, not sent as a GET': [
    'app_button "Go", href: "/a", method: :delete',
    /^Error: .*Use app_button_to/,
  ],
  'a remote link is marked for rails-ujs': [
    'app_button "Go", href: "/a", remote: true',
    /^<app-button [^>]*data-remote="true".*<a [^>]*data-remote="true"/,
    / remote=/,
  ],
  'a command does not submit': ['app_button "Go", command: "close"', /<button type="button"/],
  'params that are no hash are an error': [to('params: [1]'), /^Error: params: must be a hash/],
  'equal buttons share a form, which is written once': [
    [to('method: :put'), to('method: :put'), 'app_button_forms', 'app_button_forms'],
    /form="([\w-]+)".*form="\1".*\|<form id="\1"[^|]*\|$/,
    /<form.*<form/,
  ],
  "the host's fields give way to the button's": [
    [to('params: { a: 1 }'), 'app_button_forms params: { a: 2, b: 3 }'],
    /name="a" value="1".*name="b" value="3"/,
    /value="2"/,
  ],
});

check('django', {
  'a tooltip names a button that has only an icon': [
    'app_button "<svg></svg>" tooltip="a <b>"|force_escape',
    namedByTooltip,
  ],
  'a tooltip does not replace a name': [
    [
      'app_button "Go" tooltip="Tip"',
      'app_button tooltip="Tip" label="Go"',
      'app_button tooltip="Tip" aria_label="Go"',
      `app_button '<img alt="Go">' tooltip="Tip"`,
    ],
    /(<app-button tooltip="Tip".*){4}/,
    /aria-label="Tip"/,
  ],
  'the options of the question are attributes': [
    'app_button_to "Go" "/a" confirm="Sure?" confirm_title="Delete" confirm_variant="danger" confirm_key=0',
    /^<app-button-to [^>]*confirm-title="Delete" confirm-variant="danger" confirm-key="0"/,
  ],
  "True and False are words in a library's attributes": [
    'app_button "Go" hx_boost=False up_follow=False hx_push_url=True hx_target=None draggable=False',
    /hx-boost="false" up-follow="false" hx-push-url="true" draggable="false"/,
  ],
  'a download keeps its name': [
    ['app_button "Go" href="/a" download="a.csv"', 'app_button "Go" href="/a" download=1'],
    /<a [^>]*download="a.csv".*<a [^>]*download=""/,
  ],
  'an object in params is its text, and a date is ISO': [
    [
      'app_button_to "Go" "/a" param_by=user param_on=day param_sum=price param_p=pages',
      'app_button_forms',
    ],
    /"by" value="&lt;user&gt;".*"on" value="2024-02-29".*"sum" value="0.00".*"p\[\]" value="2"/,
    /secret/,
  ],
  'a literal with quotes stays one attribute': [
    `app_button "Go" confirm='Say "yes"?'`,
    /^<app-button confirm="Say &quot;yes&quot;\?">/,
  ],
  'False stays a word in data and aria': [
    'app_button "Go" data_turbo=False aria_expanded=False',
    /^<app-button data-turbo="false"><button [^>]*aria-expanded="false"/,
  ],
  'an unknown method is an error': [
    'app_button_to "Go" "/a" method="destroy"',
    /^Error: .*not 'destroy'/,
  ],
  'a command does not submit': ['app_button "Go" command="close"', /<button type="button"/],
  'a URL that is missing is an error': ['app_button_to "Go" unknown', /^Error: .*needs the URL/],
  'params that are no object are an error': [
    'app_button_to "Go" "/a" params="[1]"',
    /^Error: params must be a dict/,
  ],
  'equal buttons share a form, which is written once': [
    ['app_button_to "A" "/a"', 'app_button_to "B" "/a"', 'app_button_forms', 'app_button_forms'],
    /form="([\w-]+)".*form="\1".*\|<form id="\1"[^|]*\|$/,
    /<form.*<form/,
  ],
});

test("rails: a form keeps its own token where the session's could leak", () => {
  const form = (url, options) =>
    `<% form = form_tag("${url}") { app_button "Go", ${options} } %>` +
    '<% token = form[/name="authenticity_token" value="(.*?)"/, 1] %>' +
    '<%= controller.send(:valid_authenticity_token?, session, token) %>';
  const isGoodAnywhere = HELPERS.rails.render(
    [
      form('/a', 'formaction: "/b"'),
      form('/a', 'name: "b"'),
      form('/a', 'formaction: "http://127.0.0.1/b"'),
      form('http://127.0.0.1/a', 'formaction: "/b"'),
      form('/a', 'formmethod: :get'),
    ],
    ORIGIN,
  );
  assert.deepEqual(isGoodAnywhere, ['true', 'false', 'false', 'false', 'false']);
});

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", '#x27': "'" };
const decode = (text) => text.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);
const hiddenFields = (html) =>
  [...html.matchAll(/<input type="hidden" name="([^"]*)" value="([^"]*)"/g)].map((match) =>
    match.slice(1).map(decode),
  );

for (const [helper, template] of Object.entries({
  rails: (name) => `<%= app_button_to "Go", "/a", csrf: false, params: @${name} %>`,
  django: (name) => `{% app_button_to "Go" "/a" csrf=False params=${name} %}`,
})) {
  test(`${helper}: random params become the fields that the script makes`, async () => {
    const { outputFiles } = await build({
      entryPoints: ['src/button-to/params.ts'],
      bundle: true,
      format: 'esm',
      write: false,
    });
    const source = encodeURIComponent(outputFiles[0].text);
    const { flattenParams } = await import(`data:text/javascript,${source}`);

    const numbers = { numbers: [1e21, 1e-7, -0.5, 2 ** 53] };
    const samples = [numbers, ...fc.sample(paramsWithRows, { seed: 11, numRuns: 100 })];
    const values = Object.fromEntries(samples.map((params, index) => [`p${index}`, params]));
    const { render, call } = HELPERS[helper];
    const templates = Object.keys(values).map((name) => template(name) + call('app_button_forms'));

    for (const html of render(templates, ORIGIN, values)) {
      assert.deepEqual(
        hiddenFields(html),
        flattenParams(decode(/ params="([^"]*)"/.exec(html)[1])),
      );
    }
  });
}

const { attributes: ownAttributes } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'))
  .modules.flatMap((module) => module.declarations)
  .find(({ tagName }) => tagName === 'app-button');
const optionFor = ({ name }) => name.replaceAll('-', '_');

for (const [helper, template] of Object.entries({
  rails: (option) => `<%= app_button "Go", ${option}: false %>`,
  django: (option) => `{% app_button "Go" ${option}=False %}`,
})) {
  test(`${helper}: false leaves out each of the package's own attributes but the value`, () => {
    const options = ownAttributes.map(optionFor);
    const results = HELPERS[helper].render(options.map(template), ORIGIN);
    const written = options.filter((_, index) => !results[index].startsWith('<app-button>'));
    assert.deepEqual(written, ['value']);
  });
}

/** Renders pairs of templates, ours and one written by hand, and compares what `read` finds. */
function compareWithHandWritten(pairs, values, read) {
  const results = HELPERS.django.render(pairs.flat(), ORIGIN, values);
  for (const [index, [ours]] of pairs.entries()) {
    assert.doesNotMatch(results[2 * index], /^Error/);
    assert.deepEqual(read(results[2 * index]), read(results[2 * index + 1]), ours);
  }
}

const OPERANDS = '0 1 0.0 "" "0" "False" True False missing user.missing price user pages'.split(
  ' ',
);

test('django: a boolean attribute is written where {% if %} holds', () => {
  const switches = ownAttributes.filter(({ type }) => type?.text.includes('boolean'));
  assert.ok(switches.length > 5);
  const pairs = [...switches, { name: 'hidden' }, { name: 'autofocus' }].flatMap((attribute) =>
    [...OPERANDS, 'None', 'empty', 'query'].map((operand) => [
      `{% app_button "Go" ${optionFor(attribute)}=${operand} %}`,
      `<app-button{% if ${operand} %} ${attribute.name}{% endif %}>`,
    ]),
  );
  compareWithHandWritten(
    pairs,
    { empty: [], query: '' },
    (html) => /^<app-button[^=>]*/.exec(html)[0],
  );
});

test('django: the label and the value are what {{ }} writes', () => {
  const pairs = OPERANDS.map((operand) => [
    `{% app_button ${operand} value=${operand} %}`,
    `<button value="{{ ${operand} }}">{{ ${operand} }}</button>`,
  ]);
  compareWithHandWritten(pairs, {}, (html) =>
    /<button[^>]*value="(.*?)".*?>(.*)<\/button>/.exec(html).slice(1),
  );
});

test('django: a random request.GET gives the fields of a form written by hand', () => {
  const name = fc.constantFrom('q', 'tag', 'ids[]', 'a[b]', '1', 'é "&');
  const fields = fc.array(fc.tuple(name, fc.string({ unit: 'grapheme' })));
  const samples = fc.sample(fields, { seed: 12, numRuns: 60 });
  const values = Object.fromEntries(
    samples.map((each, index) => [`query${index}`, String(new URLSearchParams(each))]),
  );
  const pairs = Object.keys(values).flatMap((query) => {
    const byHand = `{% for name, values in ${query}.lists %}{% for value in values %}
      <input type="hidden" name="{{ name }}" value="{{ value }}">{% endfor %}{% endfor %}`;
    const button = (params) => `{% app_button_to "Go" "/a" csrf=False ${params} %}`;
    return [
      // Once in the button, for the script, and once in its fallback form.
      [`${button(`params=${query}`)}{% app_button_forms %}`, byHand + byHand],
      [`${button('')}{% app_button_forms params=${query} %}`, byHand],
    ];
  });
  compareWithHandWritten(pairs, values, hiddenFields);
});
