#!/usr/bin/env node
// Runs the npm package swipl-wasm as `swipl` would run. scripts/install-swipl-wasm installs it.
const fs = require("fs");

// The package has its files in memory only. A name that it lacks is copied in when it is asked for.
function mirror({ FS }) {
  const memory = FS.filesystems.MEMFS;
  const folders = FS.root.node_ops;
  const { lookup, readdir } = folders;
  const isOwn = (path) => /^\/+(swipl|dev|proc)(\/|$)/.test(path) || !fs.existsSync(path);
  folders.lookup = (parent, name) => {
    const path = `${FS.getPath(parent)}/${name}`;
    if (isOwn(path)) return lookup(parent, name);
    const stat = fs.statSync(path);
    const node = memory.createNode(parent, name, stat.mode, 0);
    if (stat.isFile()) {
      node.contents = fs.readFileSync(path);
      node.usedBytes = node.contents.length;
    }
    return node;
  };
  folders.readdir = (node) => {
    const path = FS.getPath(node);
    return [...new Set([...readdir(node), ...(isOwn(path) ? [] : fs.readdirSync(path))])];
  };
  FS.chdir(process.cwd());
}

function sink(descriptor) {
  const bytes = [];
  const flush = () => {
    while (bytes.length > 0) {
      try {
        bytes.splice(0, fs.writeSync(descriptor, Buffer.from(bytes)));
      } catch (error) {
        if (error.code !== "EAGAIN") throw error;
      }
    }
  };
  process.on("exit", flush);
  return (byte) => {
    bytes.push(byte & 255);
    if (byte === 10) flush();
  };
}

const options = { arguments: process.argv.slice(2), preRun: [mirror], stdout: sink(1), stderr: sink(2) };
require("swipl-wasm/dist/swipl-node")(options)
  .then((swipl) => swipl._PL_halt(swipl._PL_toplevel() ? 0 : 1))
  .catch((error) => {
    if (error.name !== "ExitStatus") console.error(error);
    process.exit(error.status ?? 70);
  });
