// Routes and labels large graphs. It has a worker of its own, since it keeps the last routes for the next edit.
import { expose } from "comlink";
import { drawGraph } from "../core/figures/graph-drawing";

expose(drawGraph);
