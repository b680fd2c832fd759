import { readAttributes } from '../control/moved-attributes.js';
import { type Attributes, keyword, writeAttribute } from '../core/attributes.js';
import { type Field, type Request, requestOf } from '../core/button.js';
import { DetachedForm, hasRoomForForm } from '../forms/detached-form.js';
import { hiddenFields } from '../forms/fields.js';
import { nativeMethod } from '../forms/method.js';
import { paramFields, paramsAttribute, parseJson } from '../forms/params.js';
import { AppButton, controlAttributes } from './app-button.js';
import { keywordOr, reflect, text } from './reflect.js';

/**
 * A button that submits a form of its own. It can stand anywhere, inside another form too.
 *
 * @tag app-button-to
 */
export class AppButtonTo extends AppButton {
  static {
    reflect(this.prototype, ['action', 'formId', 'enctype', 'csrf'], text);
    reflect(this.prototype, ['method'], keywordOr('post'));
  }

  /**
   * The URL to send to. Required, unless `form` names a shared form.
   * @attr action
   */
  declare action: string | null | undefined;

  /**
   * `post` (default), `get`, `put`, `patch` or `delete`.
   * @attr method
   */
  declare method: 'post' | 'get' | 'put' | 'patch' | 'delete' | null | undefined;

  /**
   * A known id for its form, so that fields elsewhere can join it.
   * @attr form-id
   */
  declare formId: string | null | undefined;

  /**
   * As on a form.
   * @attr enctype
   */
  declare enctype: string | null | undefined;

  /**
   * The CSRF token to send, or `false` for none.
   * @attr csrf
   */
  declare csrf: string | false | null | undefined;

  #detachedForm?: DetachedForm;
  #isFormWanted = false;
  /** The object that `params` was set to. It counts for as long as its attribute is unchanged. */
  #assigned?: { params: object; attribute: string };

  /**
   * The fields to send: an object, or its JSON.
   * @attr params
   */
  get params(): object | null {
    const params = this.#currentParams(this.getAttribute('params'));
    return (
      (typeof params === 'string' ? (parseJson(params) as object | undefined) : params) ?? null
    );
  }

  set params(params: object | string | null | undefined) {
    this.#assigned =
      params && typeof params === 'object'
        ? { params, attribute: paramsAttribute(params) }
        : undefined;
    writeAttribute(this, 'params', this.#assigned?.attribute ?? (params as string | null));
    this.requestUpdate();
  }

  /**
   * Reads as the form that it submits. Set it to the id of a form, to share that one.
   * @attr form
   */
  override get form(): HTMLFormElement | null {
    this.#isFormWanted = true;
    return super.form;
  }

  override set form(form: HTMLFormElement | string | null | undefined) {
    super.form = form;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#detachedForm) this.requestUpdate();
  }

  /** @internal */
  override [requestOf](given = readAttributes(this)): Request {
    const method = keyword(given.formmethod) || keyword(given.method);
    return {
      action: given.formaction ?? given.action,
      method: method || (given.form?.trim() ? undefined : 'post'),
      fields: (): Field[] => {
        const params = this.#currentParams(given.params);
        return [
          ...hiddenFields(this.#hiddenInputs()),
          ...(params === null ? [] : paramFields(params)),
        ];
      },
    };
  }

  /** @internal */
  override [controlAttributes](given: Attributes, request: Request, isRefused: boolean): boolean {
    // An empty `form` attribute ties an input or a control to no form at all.
    for (const input of this.#hiddenInputs()) writeAttribute(input, 'form', '');

    const sharedForm = isRefused ? '' : (given.form?.trim() ?? '');
    const hasOwnForm = this.isConnected && !isRefused && !sharedForm && this.#needsForm(given);
    if (!hasOwnForm) this.#detachedForm?.detach();
    given.form = hasOwnForm
      ? (this.#detachedForm ??= new DetachedForm(this)).attach(request, given)
      : sharedForm;

    given.type = 'submit';
    given.href = given.formaction = given.formmethod = undefined;
    if (sharedForm) {
      given.formaction = request.action;
      given.formmethod = nativeMethod(request.method);
      given.formtarget ??= given.target;
      given.formenctype ??= given.enctype;
    }
    return !sharedForm;
  }

  #hiddenInputs(): Iterable<Element> {
    return this.firstElementChild ? this.querySelectorAll('input[type=hidden]') : [];
  }

  #needsForm(given: Attributes): boolean {
    return (this.#isFormWanted ||= 'form-id' in given || hasRoomForForm(this));
  }

  #currentParams(attribute?: string | null): object | string | null {
    return attribute && this.#assigned?.attribute === attribute
      ? this.#assigned.params
      : attribute || null;
  }
}
