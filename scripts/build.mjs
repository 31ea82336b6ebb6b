// Builds dist/. With no arguments it builds everything that ships; otherwise the named targets of scripts/build/, in order.
const SHIPPED = ['kernels', 'worker', 'cli', 'api', 'schema', 'extension', 'webview', 'licences'];

const named = process.argv.slice(2);
for (const target of named.length > 0 ? named : SHIPPED) {
  const { default: build } = await import(`./build/${target}.mjs`);
  await build();
}
