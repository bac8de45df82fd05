export function withoutBanner(text: string): string;
