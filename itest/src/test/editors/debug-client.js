// Has Microsoft's test client debug a script, and prints what it gets.
"use strict";

const { DebugClient } = require("@vscode/debugadapter-testsupport");

async function main(tappet, program) {
  const client = new DebugClient(tappet, "debug", "tappet");
  client.defaultTimeout = 60000;
  await client.start();
  await client.hitBreakpoint({ program }, { path: program, line: 3 });
  await Promise.all([client.assertStoppedLocation("step", { line: 4 }), client.nextRequest({ threadId: 1 })]);
  const frame = (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames[0];
  const locals = (await client.scopesRequest({ frameId: frame.id })).body.scopes[0];
  const { variables } = (await client.variablesRequest(locals)).body;
  console.log(frame.name, variables.map((variable) => `${variable.name}=${variable.value}`).join(" "));
  await Promise.all([client.waitForEvent("terminated"), client.continueRequest({ threadId: 1 })]);
  await client.stop();
}

main(process.argv[2], process.argv[3]).catch((error) => {
  console.error(error);
  process.exit(1);
});
