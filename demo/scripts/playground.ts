// The playground. Its HTML is shown in a frame, where Bootstrap's stylesheets cannot restyle this page.
import { codeBlock } from './code-block.ts';
import { element, root } from './dom.ts';
import { languages, loadLocale, nameOf } from './locales.ts';
import { bodyHtml, type Choices, headHtml } from './snippet.ts';

const ROWS_IN_999_PAGES = 9990;

const form = document.querySelector<HTMLFormElement>('#playground form')!;
const frame = document.querySelector<HTMLIFrameElement>('#playground iframe')!;
const control = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** A control that has no effect on the chosen mode or view is switched off. */
function readChoices(): Choices {
  const mode = control('mode').value;
  control('around').disabled = mode !== 'elided' && mode !== 'adaptive';
  control('ends').disabled = mode !== 'elided' && mode !== 'fixed';
  control('slots').disabled = mode !== 'fixed';
  control('theme').disabled = control('view').value !== 'default';
  control('group-digits').disabled = control('total').valueAsNumber <= ROWS_IN_999_PAGES;
  const choices: Choices = {};
  new FormData(form).forEach((value, name) => {
    if (control(name).validity.valid) choices[name] = String(value);
  });
  return choices;
}

/** Why a number is not used as it was typed. */
function problemOf(input: HTMLInputElement, choices: Choices): string | undefined {
  if (input.disabled) return undefined;
  if (!input.validity.valid) {
    const name = input.labels![0].textContent.trim();
    const [min, max] = [input.min, input.max].map((limit) => Number(limit).toLocaleString('en'));
    return `${name} must be a whole number from ${min} to ${max}, so it is left out.`;
  }
  if (input.name !== 'ends' || !choices.slots) return undefined;
  // Both ends, their two gaps and the current page.
  const needed = 2 * input.valueAsNumber + 3;
  const isShort = input.valueAsNumber > 0 && Number(choices.slots) < needed;
  return isShort ? `Ends of ${input.value} need ${needed} slots, so the pager shows fewer.` : undefined;
}

function showProblems(choices: Choices): void {
  const lines = [...form.querySelectorAll<HTMLInputElement>('[type=number]')].flatMap((input) => {
    const problem = problemOf(input, choices);
    input.ariaInvalid = problem ? 'true' : null;
    return problem ? element('p', {}, problem) : [];
  });
  document.querySelector('#playground-problems')!.replaceChildren(...lines);
}

function preview(choices: Choices): void {
  const page = frame.contentDocument!;
  const stage = page.querySelector('#stage');
  if (!stage) return;
  const { view, lang } = choices;
  const sheet = page.querySelector<HTMLLinkElement>('#view')!;
  const href = view === 'default' ? 'data:text/css,' : new URL(`demo/data/vendor/${view}.css`, root).href;
  if (sheet.href !== href) sheet.href = href;
  page.documentElement.dataset.view = view;
  loadLocale(lang!, page);
  stage.innerHTML = bodyHtml(choices);
}

function update(): void {
  const choices = readChoices();
  const source = `${headHtml(choices)}\n\n${bodyHtml(choices)}`;
  document.querySelector('#playground-html')!.replaceChildren(codeBlock(source));
  showProblems(choices);
  preview(choices);
}

control('lang').append(...languages.map((lang) => new Option(nameOf(lang, 'en'), lang)));
form.addEventListener('input', update);
frame.addEventListener('load', update);
// After Back, the browser puts the form's values back.
addEventListener('pageshow', update);
update();
