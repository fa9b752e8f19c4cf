/** The colours of the current theme. */
type Colours = Record<'ink' | 'muted' | 'line' | 'card' | 'accent' | 'low' | 'medium' | 'high', string>;

/** What charts.js and service.js offer to every page. */
declare const Galeward: {
  chart<Values>(kind: string, options: (values: Values, colours: Colours) => object): void;
  widget<Found extends HTMLElement>(selector: string, setUp: (element: Found) => void): void;
  element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties?: Partial<HTMLElementTagNameMap[Tag]>): HTMLElementTagNameMap[Tag];
  start(root: ParentNode): void;
  call(url: string, options?: RequestInit): Promise<Response | null>;
  load(element: HTMLElement, url: string, options?: RequestInit): Promise<boolean>;
};
