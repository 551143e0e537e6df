export type Child = Node | string | number | boolean | null | undefined | Child[];
export type Attributes = Record<string, string | number | boolean | null | undefined | ((event: never) => unknown)>;
type Rest = (Attributes | Child)[];

export function h<T extends keyof HTMLElementTagNameMap>(
  selector: T | `${T}.${string}`,
  ...rest: Rest
): HTMLElementTagNameMap[T];
export function svg(selector: string, ...rest: Rest): SVGElement;
export function fill<E extends Element>(element: E, ...children: Child[]): E;
export function table(titles: string[], rows: Child[], whenEmpty?: string): HTMLElement;
export function openingRow(open: () => void, selected: boolean, ...cells: Child[]): HTMLTableRowElement;
export function field(label: string, control: Child): HTMLLabelElement;
export function form(selector: string, submit: () => unknown, ...children: Child[]): HTMLFormElement;
export function badge(word: string): HTMLElement;
export function failure(error: unknown): HTMLElement;
export function show(element: Element, work: () => Promise<Child | void>): Promise<void>;
export function dialog(title: string, ...children: Child[]): HTMLDialogElement;
export function whileShown(element: Element, millis: number, work: () => unknown): Promise<void>;
export function count(number: number): string;
export function duration(millis: number): string;
export function shortService(urn: string): string;
export function clock(instant: string): HTMLElement;
