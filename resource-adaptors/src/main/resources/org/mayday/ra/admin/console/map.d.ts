export function mapPage(page: HTMLElement): Promise<void>;
