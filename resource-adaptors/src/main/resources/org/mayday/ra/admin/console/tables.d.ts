export function tablesPage(page: HTMLElement, wanted?: string): Promise<void>;
