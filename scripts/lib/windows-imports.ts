/**
 * C source that stands in for an import library on Windows. A DLL's imports name the file that provides them, but
 * Node-API comes from whichever program is running: node.exe, bun.exe, deno.exe or an Electron app. So the import
 * slots are defined here, and filled from that program when the addon loads.
 */
export function windowsImports(symbols: string[]): string {
  return [
    '#include <windows.h>',
    ...symbols.map((name) => `FARPROC __imp_${name};`),
    '__attribute__((constructor)) static void bind_node_api(void) {',
    '  HMODULE host = GetModuleHandleW(NULL);',
    ...symbols.map((name) => `  __imp_${name} = GetProcAddress(host, "${name}");`),
    '}\n',
  ].join('\n');
}
