import { existsSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import type { Command } from "commander";
import { writeJson } from "../core/formats/json/json";
import { isProjectFile } from "../core/formats/project/project";
import { messageOf, Refusal } from "../core/model/errors";
import { readBytes, STANDARD_INPUT } from "./files";
import { wholeBetween } from "./flags";
import { type GraphFlags, loadModel, withGraphFlags } from "./graphs";
import { examplesOf } from "./help";
import { isFolder } from "./projects";
import { type ServedGraph, siteOf } from "./site";
import { codeOf } from "./system";
import { printable, type Terminal } from "./terminal";

const LOOPBACK = "127.0.0.1";
/** A browser keeps saved graphs apart by port, so the default must never change. */
const USUAL_PORT = 4747;

interface ServeFlags extends GraphFlags {
  readonly port?: number;
  readonly open: boolean;
}

/** Without a chosen port, a busy one gives way to any free one. */
async function listen(server: Server, chosen: number | undefined): Promise<number> {
  const port = chosen ?? USUAL_PORT;
  try {
    await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const isBusy = codeOf(error) === "EADDRINUSE";
    if (isBusy && chosen === undefined) return listen(server, 0);
    throw new Refusal("invalid-option", `Cannot serve on port ${port}: ${isBusy ? "it is in use" : messageOf(error)}.`);
  }
}

/** The address is printed too, so a machine without a browser loses nothing. */
async function openBrowser(address: string): Promise<void> {
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "rundll32" : "xdg-open";
  const args = opener === "rundll32" ? ["url.dll,FileProtocolHandler", address] : [address];
  const { spawn } = await import("node:child_process");
  spawn(opener, args, { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

/** The page reads the file itself, and shows its notes, unless a flag changes the graph or it needs other files. */
function servedGraph(file: string, flags: GraphFlags, terminal: Terminal): ServedGraph {
  const hasFlag = (flags.set ?? flags.times ?? flags.scenario) !== undefined || !flags.overlap;
  const isChanged = hasFlag || isFolder(file) || isProjectFile(basename(file));
  const model = loadModel(file, flags, isChanged ? terminal : { ...terminal, err: () => {} });
  return { name: basename(file), content: () => (isChanged ? writeJson(model).text : readBytes(file)) };
}

async function serve(file: string | undefined, flags: ServeFlags, terminal: Terminal): Promise<void> {
  const folder = join(__dirname, "../app");
  if (!existsSync(folder)) throw new Refusal("unreadable", "The page has not been built. Run npm run build.");
  if (file === STANDARD_INPUT) throw new Refusal("invalid-option", "serve takes a file, not standard input.");
  const graph = file === undefined ? undefined : servedGraph(file, flags, terminal);
  // Loaded here, so that no other command waits for it.
  const { createServer } = await import("node:http");
  const port = await listen(createServer(siteOf(folder, graph)), flags.port);
  const address = `http://${LOOPBACK}:${port}/${file === undefined ? "" : `#open=${encodeURIComponent(basename(file))}`}`;
  terminal.out(printable([`Flowfront is at ${address}`, "Press Ctrl+C to stop."]));
  if (flags.port === undefined && port !== USUAL_PORT)
    terminal.err(`note: Port ${USUAL_PORT} is in use. Graphs saved there are not listed on this port.\n`);
  if (flags.open && terminal.isTerminal) await openBrowser(address);
}

export function addServe(program: Command, terminal: Terminal): void {
  withGraphFlags(program.command("serve"))
    .description("Open the app in a browser, for this computer only.")
    .argument("[file]", "a graph to open; edits stay in the browser")
    .option("--port <N>", `the port; 0 takes any free one (default: ${USUAL_PORT})`, wholeBetween(0, 65_535))
    .option("--no-open", "only print the address")
    .addHelpText("after", examplesOf(["serve", "serve graph.xml --port 8080"]))
    .action((file: string | undefined, flags: ServeFlags) => serve(file, flags, terminal));
}
