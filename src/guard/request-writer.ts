// A wrapper's request may need fields that its form lacks, such as `_method` and a token. The
// elements supply the code that writes them. On its own, the guard sends every form as it is.
import type { TemporaryEdits } from '../dom/temporary-edits.js';

/** Writes the request of one submission into its form. */
export interface RequestWriter {
  /** The page's listeners are about to have this event, and must find the request in the form. */
  writeFor(event: Event): void;
  /** They have finished with it, and nobody has sent the form. */
  setAside(event: Event): void;
  /** Leaves the form as the page wrote it. */
  takeBack(): void;
  /** Completes data that is read after the request has left. */
  completeSentData(data: FormData): void;
}

/** What a writer knows of its submission. */
export interface WrittenPress {
  form: HTMLFormElement;
  submitter: HTMLButtonElement | null;
  button?: HTMLElement;
  /** Undone when the submission ends. */
  edits: TemporaryEdits;
}

export interface RequestWriting {
  writerFor(press: WrittenPress): RequestWriter | undefined;
  /** Called first when anyone reads a form's data. */
  completeData(form: HTMLFormElement, data: FormData): void;
  /** The form's elements, but for those that a writer has put there. */
  pageElementsOf(form: HTMLFormElement): HTMLInputElement[];
}

export let requestWriting: RequestWriting | undefined;

export function supplyRequestWriting(supplied: RequestWriting): void {
  requestWriting = supplied;
}
