"""Writes <app-button> and <app-button-to> around a real control, so that they work with no script.

Copy this file to the templatetags package of one of your apps. Then:

    {% load app_buttons %}
    {% app_button "Save" variant="primary" %}
    {% app_button_to "Delete" delete_url confirm="Delete it?" param_why="old" %}
    {% app_button_forms %}    at the end of the base template's <body>

Other arguments become attributes, with a dash for each underscore.
"""

import hashlib
import json
import re
from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import parse_qsl

from django import template
from django.core.serializers.json import DjangoJSONEncoder
from django.middleware.csrf import get_token
from django.utils.datastructures import MultiValueDict
from django.utils.html import conditional_escape, format_html, strip_tags
from django.utils.safestring import mark_safe

register = template.Library()

OVERRIDDEN_VERBS = ("put", "patch", "delete")
# HTML takes any value of these as true, even "0". So each is written where {% if %} would hold.
SWITCHES = re.compile(
    r"(autofocus|block|caret|default|disabled|download|formnovalidate|hidden|hide-spinner|inert|loading"
    r"|pressed|soft-disabled|toggle|unstyled)$"
)
# In these, "false" is a value. A dashed name that is not the package's own is a library's, as hx-boost is.
SPELLS_BOOLEANS = re.compile(
    r"(draggable|spellcheck|contenteditable)$"
    r"|(?!(busy|cancel|confirm|control|disable|enable|form|icon|label)-).+-"
)
ONLY_ON_CONTROL = re.compile(r"aria-|(role|tabindex|accesskey)$")
NAMED_CHILD = re.compile(r"""\s(alt|aria-label(ledby)?)=["']?[^\s"'>]""", re.I)
FOR_LIBRARIES = re.compile(r"data-turbo")
FOR_LINKS = re.compile(r"(href|target|rel|download|title|autofocus)$")
FOR_BUTTONS = re.compile(
    r"(name|value|disabled|title|autofocus|form(enctype|target|novalidate)"
    r"|popovertarget(action)?|command(for)?)$"
)


@register.simple_tag
def app_button(text="", **options):
    attributes = to_attributes(options)
    if "href" in attributes:
        control = pick(attributes, FOR_LINKS, FOR_LIBRARIES)
        if is_blocked(attributes) or "disabled" in attributes:
            del control["href"]
        return element("app-button", attributes, "a", control, text)

    verb = checked_verb(attributes.get("formmethod"), "dialog")
    control = pick(attributes, FOR_BUTTONS, FOR_LIBRARIES, re.compile("form$"))
    # A button sends one field, so it cannot send both a verb and a name of its own.
    if is_blocked(attributes) or (verb in OVERRIDDEN_VERBS and attributes.get("name")):
        # The control waits for the script, which gives it the element's type.
        attributes.setdefault("type", "submit")
        return element("app-button", attributes, "button", {"type": "button", **control}, text)

    control.update(pick(attributes, re.compile("form(action|method)$")))
    if verb in OVERRIDDEN_VERBS:
        control.update(formmethod="post", name="_method", value=verb)
    default_type = "button" if attributes.keys() & {"command", "commandfor"} else "submit"
    button_type = "button" if "toggle" in attributes else attributes.get("type", default_type)
    return element("app-button", attributes, "button", {"type": button_type, **control}, text)


@register.simple_tag(takes_context=True)
def app_button_to(context, text, action, params=None, **options):
    """`params` is a dict, its JSON, or a QueryDict. Each `param_NAME` argument adds one more."""
    if not action:
        raise ValueError("app_button_to needs the URL to send to, and got an empty one.")
    named = {key[len("param_") :]: options.pop(key) for key in list(options) if key.startswith("param_")}
    inputs, params_json = split_params(params, named)
    attributes = to_attributes({"action": action, "params": params_json, **options})
    verb = checked_verb(attributes.get("formmethod") or attributes.get("method")) or "post"

    control = {"type": "button", **pick(attributes, FOR_BUTTONS)}
    # A shared form has no place for this button's fields.
    if not is_blocked(attributes) and "form" not in attributes:
        form = FallbackForm(attributes, verb, inputs + param_fields(params_json))
        pending_forms(context)[form.id] = form
        control.update(type="submit", form=form.id)
    # An empty form attribute keeps the inputs out of the form around the button.
    return element("app-button-to", attributes, "button", control, text, hidden_inputs(inputs, form=""))


@register.simple_tag(takes_context=True)
def app_button_forms(context, params=None):
    """The forms that the button-tos since the last call submit with no script.

    Call it outside any form. If your <app-form-host> has hidden inputs other than the token, pass
    them as `params`.
    """
    forms = list(pending_forms(context).values())
    pending_forms(context).clear()
    inputs, params_json = split_params(params, {})
    host_fields = inputs + param_fields(params_json)
    return mark_safe("".join(form.render(getattr(context, "request", None), host_fields) for form in forms))


class FallbackForm:
    """A hidden form that holds the whole request of a button-to."""

    def __init__(self, attributes, verb, fields):
        self.action = str(attributes.get("formaction", attributes["action"]))
        self.verb = verb
        self.fields = fields
        self.own_token = attributes.get("csrf")
        self.attributes = pick(attributes, re.compile("(target|enctype)$"), FOR_LIBRARIES)
        # Equal requests get the same id, so no other response can bring another form by that name.
        digest = hashlib.sha256(repr(vars(self)).encode()).hexdigest()
        self.id = attributes.get("form-id") or f"app-fallback-{digest[:16]}"

    def render(self, request, host_fields):
        is_get = self.verb == "get"
        action, fields = self.get_request() if is_get else self.post_request(request, host_fields)
        attributes = {
            "id": self.id,
            "action": action,
            "method": "get" if is_get else "post",
            **self.attributes,
            "accept-charset": "UTF-8",
            "hidden": "",
            "data-app-fallback": "",
        }
        return tag("form", attributes, hidden_inputs(fields))

    def get_request(self):
        # A browser replaces the query of a GET form's action with the form's fields.
        path, query, fragment = re.match(r"([^?#]*)\??([^#]*)(.*)", self.action, re.S).groups()
        return path + fragment, parse_qsl(query, keep_blank_values=True) + self.fields

    def post_request(self, request, host_fields):
        fields = self.fields
        if self.verb in OVERRIDDEN_VERBS:
            fields = [field for field in fields if field[0] != "_method"] + [("_method", self.verb)]

        same_origin = is_same_origin(self.action, request)
        defaults = list(host_fields) if same_origin else []
        token = self.own_token or (same_origin and request and get_token(request))
        if token and token != "false":
            defaults.append(("csrfmiddlewaretoken", token))
        return self.action, fields + [field for field in defaults if field[0] not in dict(fields)]


def pending_forms(context):
    """Kept on the request, so that templates which a view renders apart share them."""
    request = getattr(context, "request", None)
    store = context.render_context.dicts[0] if request is None else vars(request)
    return store.setdefault("app_button_forms", {})


def to_attributes(options):
    attributes = {}
    for key, value in options.items():
        name = key.replace("_", "-")
        text = attribute_value(name, value)
        if text is not None:
            attributes[name] = text
    return attributes


def attribute_value(name, value):
    """The attribute's text, or None to leave it out."""
    if value is None or (SWITCHES.match(name) and not value):
        return None
    if SWITCHES.match(name):
        # These two also take a word: a file's name, and "until-found".
        return str(value) if name in ("download", "hidden") and not isinstance(value, int) else ""
    if not isinstance(value, bool) or name == "value":
        return str(value)
    if SPELLS_BOOLEANS.match(name) or (name == "csrf" and not value):
        return str(value).lower()
    return "" if value else None


def pick(attributes, *patterns):
    return {name: value for name, value in attributes.items() if any(each.match(name) for each in patterns)}


def checked_verb(method, *others):
    verb = str(method or "").strip().lower()
    verbs = ("get", "post", *OVERRIDDEN_VERBS, *others)
    if verb and verb not in verbs:
        raise ValueError(f"The method must be one of {', '.join(verbs)}, not {verb!r}.")
    return verb


def is_blocked(attributes):
    urls = (as_browsers_read(attributes.get(name, "")) for name in ("href", "action", "formaction"))
    has_script_url = any(url.startswith("javascript:") for url in urls)
    return has_script_url or "loading" in attributes or "soft-disabled" in attributes


def as_browsers_read(url):
    return re.sub(r"[\0- ]", "", str(url)).replace("\\", "/").lower()


def is_same_origin(url, request):
    url = as_browsers_read(url)
    if not re.match(r"[a-z][a-z\d+.-]*:|//", url):
        return True
    if request is None:
        return False
    return bool(re.match(rf"({request.scheme}:)?//{re.escape(request.get_host().lower())}([/?#]|$)", url))


class ParamsEncoder(DjangoJSONEncoder):
    """Takes a queryset or a set as a list, and any other object as a template would write it."""

    def default(self, value):
        for convert in (super().default, lambda each: dict(each.items()), list):
            with suppress(TypeError, AttributeError):
                return convert(value)
        return str(value)


def split_params(params, named):
    """Gives the fields for hidden inputs, and the JSON of the rest. JSON cannot repeat a name."""
    if not isinstance(params, MultiValueDict):
        return [], to_json(params, named)
    inputs = [(name, str(value)) for name, values in params.lists() if name not in named for value in values]
    return inputs, to_json(None, named)


def to_json(params, named):
    if params and isinstance(params, str):
        params = json.loads(params)
    if params and not isinstance(params, Mapping):
        raise ValueError(f"params must be a dict or a JSON object, not {params!r}.")
    merged = {**(params or {}), **named}
    return json.dumps(merged, cls=ParamsEncoder, ensure_ascii=False, allow_nan=False) if merged else None


def param_fields(params_json):
    """The fields that the script makes of the same JSON."""

    def flatten(name, value):
        if isinstance(value, dict):
            for key, item in value.items():
                yield from flatten(f"{name}[{key}]", item)
        elif isinstance(value, list):
            for item in value:
                yield from flatten(f"{name}[]", item)
        else:
            yield name, str(value).lower() if isinstance(value, bool) else value or ""

    params = json.loads(params_json or "{}", parse_int=str, parse_float=str)
    return [field for name, value in params.items() for field in flatten(name, value)]


def element(name, attributes, control_name, control, text, inputs=""):
    """An element with all the attributes, around a control with those that a browser needs."""
    label = attributes.get("label", "") if text in (None, "") else text
    if "label-class" in attributes:
        label = tag("span", {"class": attributes["label-class"]}, label)
    look = "" if "unstyled" in attributes else "app-button"
    classes = f"{look} {attributes.get('control-class', '')}".strip()
    moved = pick(attributes, ONLY_ON_CONTROL)
    control = {**control, **({"class": classes} if classes else {}), **moved}
    tooltip = attributes.get("tooltip", "")
    if tooltip.strip() and not is_named(attributes, conditional_escape(label)):
        # The mark lets the script keep this name up to date.
        control.update({"aria-label": tooltip, "data-app-tooltip": tooltip})
    kept = {key: value for key, value in attributes.items() if key not in moved}
    return tag(name, kept, tag(control_name, control, format_html("{}{}", label, inputs)))


def is_named(attributes, content):
    own_name = attributes.get("aria-label") or attributes.get("aria-labelledby")
    return bool(own_name or NAMED_CHILD.search(content) or strip_tags(content).strip())


def hidden_inputs(fields, **more):
    inputs = ({"type": "hidden", "name": name, "value": value, **more} for name, value in fields)
    return mark_safe("".join(start_tag("input", each) for each in inputs))


def tag(name, attributes, content):
    return format_html("{}{}</{}>", start_tag(name, attributes), content, name)


def start_tag(name, attributes):
    # Django counts a literal in a template as safe, though it may hold quotes.
    quoted = {key: conditional_escape(value).replace('"', "&quot;") for key, value in attributes.items()}
    return mark_safe(f"<{name}" + "".join(f' {key}="{value}"' for key, value in quoted.items()) + ">")
