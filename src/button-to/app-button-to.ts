import { AppButton } from '../button/app-button.js';
import { type ButtonKind, kind } from '../button/button.js';
import { actionUrl } from '../button/converters.js';
import { attribute, keywordOr, text } from '../button/properties.js';
import { writeAttribute } from '../dom/attributes.js';
import { unsetProp } from '../dom/library-data.js';
import { actionButton, releaseForm, wantForm } from './action-button.js';
import { assignedParams } from './button-to.js';
import { paramsAttribute, parseJson } from './params.js';

function readParams(json: string | null): object | null {
  return json ? ((parseJson(json) as object | undefined) ?? null) : null;
}

/**
 * A button that submits a form of its own. It can stand anywhere, inside another form too.
 *
 * @tag app-button-to
 */
export class AppButtonTo extends AppButton {
  /** The URL to send to. Required, unless `form` names a shared form. */
  @attribute('action', actionUrl)
  declare action: string;

  /** `post` (default), `get`, `put`, `patch` or `delete`. */
  @attribute('method', keywordOr('post'))
  declare method: 'post' | 'get' | 'put' | 'patch' | 'delete';

  /** A known id for its form, so that fields elsewhere can join it. */
  @attribute('form-id', text)
  declare formId: string;

  /** As on a form. */
  @attribute('enctype', text)
  declare enctype: string;

  /**
   * The CSRF token to send, or `false` for none.
   * @accepts false
   */
  @attribute('csrf', text)
  declare csrf: string;

  /** The object that `params` was set to. It counts for as long as its attribute is unchanged. */
  #assigned?: { params: object; attribute: string };

  /**
   * The fields to send: an object, or its JSON.
   * @accepts string
   */
  @attribute('params', { read: readParams })
  get params(): object | null {
    return this[assignedParams] ?? readParams(this.getAttribute('params'));
  }

  set params(params: object | string | null | undefined) {
    this.#assigned =
      params && typeof params === 'object'
        ? { params, attribute: paramsAttribute(params) }
        : undefined;
    writeAttribute(this, 'params', this.#assigned?.attribute ?? (params as string | null));
  }

  /**
   * Reads as the form that it submits. Set it to the id of a form, to share that one.
   * @accepts string
   */
  override get form(): HTMLFormElement | null {
    wantForm(this);
    return super.form;
  }

  override set form(form: HTMLFormElement | string | null | undefined) {
    super.form = form;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    releaseForm(this);
  }

  /** @internal */
  override get [kind](): ButtonKind {
    return actionButton;
  }

  /** @internal */
  get [assignedParams](): object | undefined {
    const assigned = this.#assigned;
    const isCurrent = assigned?.attribute === this.getAttribute('params');
    return isCurrent ? assigned.params : unsetProp(this, 'params');
  }
}
