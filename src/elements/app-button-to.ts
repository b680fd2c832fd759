import { writeAttribute } from '../core/attributes.js';
import { assignedParams, buttonBrand } from '../core/button.js';
import { paramsAttribute, parseJson } from '../forms/params.js';
import { wantForm } from '../forms/wiring.js';
import { AppButton } from './app-button.js';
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

  /** The object that `params` was set to. It counts for as long as its attribute is unchanged. */
  #assigned?: { params: object; attribute: string };

  /**
   * The fields to send: an object, or its JSON.
   * @attr params
   */
  get params(): object | null {
    return this[assignedParams] ?? (parseJson(this.getAttribute('params') ?? '') as object) ?? null;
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
    wantForm(this);
    return super.form;
  }

  override set form(form: HTMLFormElement | string | null | undefined) {
    super.form = form;
  }

  /** @internal */
  override get [buttonBrand](): 'button-to' {
    return 'button-to';
  }

  /** @internal */
  get [assignedParams](): object | undefined {
    const assigned = this.#assigned;
    return assigned?.attribute === this.getAttribute('params') ? assigned.params : undefined;
  }
}
