export function ladder(call: Call): SVGElement;
