/** The first name that an object of this valid JSON has twice. JSON.parse would keep the last value without a word. */
export function repeatedKey(json: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token, text, colon] of json.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")\s*(:)?/g)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    if (!colon) continue;
    const name: string = JSON.parse(text);
    if (open.at(-1)!.has(name)) return name;
    open.at(-1)!.add(name);
  }
}
