// The one glossary. docs/glossary.md lists the same entries, and its test rewrites it from these.

export interface Term {
  readonly name: string;
  /** Other words that stand for it in a text. */
  readonly forms?: readonly string[];
  /** So common, or so often meant in its everyday sense, that it is marked only where a lesson introduces it. */
  readonly isBasic?: boolean;
  readonly definition: string;
}

export const TERMS: readonly Term[] = [
  {
    name: "actor",
    forms: ["actors"],
    isBasic: true,
    definition: "A piece of work that is done over and over. It is drawn as a box.",
  },
  {
    name: "balance equation",
    forms: ["balance equations"],
    definition:
      "The rule that a channel is read as much as it is written: the writer's firings × its rate = the reader's firings × its rate.",
  },
  { name: "binding", definition: "The choice of a core for each actor." },
  {
    name: "bottleneck",
    definition: "What sets the period: the actors and channels of a critical cycle. The page draws it in purple.",
  },
  { name: "bridge", isBasic: true, definition: "A channel that is the only link between two parts of a graph." },
  { name: "buffer", forms: ["buffers"], isBasic: true, definition: "The memory that holds a channel's tokens." },
  {
    name: "capacity",
    forms: ["capacities"],
    definition: "The most tokens that a channel has room for, the initial ones included.",
  },
  {
    name: "channel",
    forms: ["channels"],
    isBasic: true,
    definition: "A queue that carries tokens from one actor to another. It is drawn as an arrow.",
  },
  {
    name: "clock period",
    definition: "In a circuit, the time of the longest chain of actors with no register between them.",
  },
  {
    name: "consistent",
    forms: ["consistency", "inconsistent"],
    definition:
      "A graph is consistent if some firings of every actor leave all channels as they were. Otherwise it is inconsistent, and tokens pile up or run out.",
  },
  {
    name: "constraint graph",
    definition:
      "A graph with a node for each firing of an iteration, and an edge for each thing that a firing waits for.",
  },
  {
    name: "core",
    forms: ["cores"],
    isBasic: true,
    definition:
      "A processor that runs whole actors, one firing at a time. In a generated program each core is a thread.",
  },
  {
    name: "critical cycle",
    forms: ["critical", "critical cycles"],
    definition: "The slowest cycle: one with the largest cycle ratio. It sets the period.",
  },
  {
    name: "cycle",
    forms: ["cycles"],
    isBasic: true,
    definition: "A path along channels that comes back to where it began.",
  },
  {
    name: "cycle ratio",
    forms: ["ratio"],
    definition: "The time of a cycle's actors, divided by its tokens. No period is shorter.",
  },
  {
    name: "cyclo-static",
    definition:
      "An actor is cyclo-static if its time and rates step through a fixed list, over and over. This is also called CSDF.",
  },
  {
    name: "deadline",
    forms: ["deadlines"],
    definition: "The latest time by which something must happen, such as the next start of a paced actor.",
  },
  {
    name: "deadlock",
    forms: ["deadlocks"],
    definition: "A ring of actors that all wait for each other, so that none of them can ever fire again.",
  },
  {
    name: "delay",
    forms: ["delays"],
    definition:
      "On an edge, how many iterations earlier its token was made; in a single-rate graph, its initial tokens. Between two paced actors, the time from the first sample in to the first sample out.",
  },
  {
    name: "deployment",
    definition:
      "A binding that is kept in the graph, with each core's order of firings and each channel's capacity. The program is made from it.",
  },
  {
    name: "design",
    isBasic: true,
    definition: "One way to run a graph: where each actor runs, in what order, and with what capacities.",
  },
  {
    name: "dominated",
    definition: "A design is dominated if another is at least as good in every way, and better in one.",
  },
  {
    name: "eigenvalue",
    definition:
      "In max-plus algebra, what each multiplication by a matrix adds in the long run. For a graph's matrix it is the period.",
  },
  {
    name: "expansion",
    forms: ["expanded"],
    definition: "The single-rate graph that has one actor for each firing of an iteration.",
  },
  {
    name: "FIFO",
    forms: ["FIFOs"],
    definition: "First in, first out: a channel's buffer, as it is called in hardware.",
  },
  { name: "fill level", forms: ["fill levels"], definition: "How many tokens a channel holds at one moment." },
  {
    name: "firing",
    forms: ["fire", "fires", "firings"],
    isBasic: true,
    definition: "One run of an actor. It takes tokens from each input, and puts tokens on each output.",
  },
  {
    name: "flat schedule",
    forms: ["flat"],
    definition: "A looped schedule that runs each actor for a whole iteration before the next one starts.",
  },
  { name: "full speed", definition: "The period that a graph has when its channels have no limit on their capacity." },
  {
    name: "Gantt chart",
    definition: "A chart of firings over time, with a line for each actor or processor and a bar for each firing.",
  },
  { name: "heuristic", isBasic: true, definition: "A quick method whose answer works, but may not be the best." },
  {
    name: "history",
    definition: "Tokens that stay in a buffer after they are read, so that the reader can use them again.",
  },
  {
    name: "implementation",
    forms: ["implementations"],
    isBasic: true,
    definition: "One way to build an actor in hardware, with its time and its cost.",
  },
  {
    name: "initial token",
    forms: ["initial tokens"],
    definition: "A token that is on a channel before anything has fired.",
  },
  {
    name: "initiation interval",
    definition:
      "On pipelined units, the time from the start of one iteration to the start of the next. It is the period.",
  },
  {
    name: "iteration",
    forms: ["iterations"],
    definition: "The fewest firings of all actors that bring every channel back to how it began.",
  },
  {
    name: "iteration bound",
    definition: "The largest cycle ratio: the shortest period that any number of processors can reach.",
  },
  {
    name: "latency",
    definition: "The time from the start of an input's firing to the end of the output that belongs to it.",
  },
  { name: "live", definition: "A graph is live if every actor can go on firing for ever." },
  {
    name: "load",
    forms: ["loads"],
    definition: "The time for which a processor, or a kind of unit, is busy in one iteration.",
  },
  { name: "looped schedule", definition: "An order of firings that is written with counts, such as 2a 3(b 2c)." },
  { name: "mapping", definition: "The choice of a processor for each actor, and of their order on it." },
  {
    name: "max-plus algebra",
    definition: "Arithmetic with max in place of addition, and addition in place of multiplication.",
  },
  {
    name: "overlap",
    forms: ["overlaps"],
    definition:
      "An actor overlaps itself if a firing starts before its last one has ended. This is also called auto-concurrency.",
  },
  { name: "P×T schedule", definition: "A chart of P processors by T time steps that repeats for ever." },
  {
    name: "pace",
    forms: ["paces"],
    definition: "A fixed distance between an actor's starts, such as the time between two samples.",
  },
  {
    name: "parameter",
    forms: ["parameters"],
    isBasic: true,
    definition: "A number with a name, such as a block size N, that formulas can use.",
  },
  {
    name: "Pareto front",
    definition: "The designs that no other beats: none is as fast with less storage, or faster with the same.",
  },
  { name: "period", definition: "The time that one iteration takes in the long run." },
  {
    name: "phase",
    forms: ["phases"],
    definition: "One entry in a cyclo-static actor's list of times and rates. Each firing runs the next phase.",
  },
  {
    name: "pipelined",
    definition: "A unit is pipelined if it can start an operation before the result of the last one is ready.",
  },
  {
    name: "platform",
    isBasic: true,
    definition: "The hardware on offer: the kinds of unit, and what each actor takes on them.",
  },
  {
    name: "processor",
    forms: ["processors"],
    isBasic: true,
    definition: "Something that runs one firing at a time, of any actor that it is given.",
  },
  { name: "profile", isBasic: true, definition: "The times of the actors, measured in a running program." },
  {
    name: "proved",
    isBasic: true,
    definition:
      "An answer is proved, or optimal, if the search has shown that no better one exists. Otherwise it is only the best that was found.",
  },
  { name: "rank", definition: "The number of a matrix's rows that do not follow from the others." },
  {
    name: "rate",
    forms: ["rates"],
    isBasic: true,
    definition: "How many tokens one firing writes to a channel, or reads from it.",
  },
  { name: "rate-optimal", definition: "A schedule is rate-optimal if its period is the iteration bound." },
  { name: "real time", definition: "A graph runs in real time if every paced actor keeps its pace for ever." },
  {
    name: "register",
    forms: ["registers"],
    definition: "In a circuit, a store that holds one value until the next tick of the clock. A token stands for one.",
  },
  { name: "repetition vector", definition: "How often each actor fires in one iteration." },
  {
    name: "retiming",
    forms: ["retime"],
    definition: "Moving tokens across actors, which changes when things are computed but not what.",
  },
  {
    name: "reverse channel",
    forms: ["reverse channels"],
    definition: "An imagined channel from reader to writer, whose tokens are the free room of a real one.",
  },
  {
    name: "room",
    isBasic: true,
    definition: "The part of a channel's capacity that is free. A firing waits until there is room for what it writes.",
  },
  { name: "round", isBasic: true, definition: "One run of a cyclo-static actor through all its phases." },
  {
    name: "scenario",
    isBasic: true,
    definition: "One of several graphs, or sets of values, that an imported file holds.",
  },
  {
    name: "self-loop",
    forms: ["self-loops"],
    definition:
      "A channel from an actor to itself. With one token, it keeps the actor from overlapping its own firings.",
  },
  { name: "self-timed", definition: "An execution is self-timed if every firing starts as early as it can." },
  {
    name: "single-appearance",
    definition: "A looped schedule is single-appearance if each actor is written in it once.",
  },
  {
    name: "single-rate",
    definition: "A graph is single-rate if all its rates are 1. This is also called homogeneous, or HSDF.",
  },
  { name: "sink", isBasic: true, definition: "An actor that feeds no other." },
  {
    name: "slack",
    definition: "How much later or longer a firing may be before the period grows. A critical cycle has none.",
  },
  {
    name: "slot",
    forms: ["slots"],
    definition:
      "In a schedule, the place of one firing: a processor, and a stretch of time on it. In a buffer, the place of one token.",
  },
  { name: "source", isBasic: true, definition: "An actor that no other feeds." },
  {
    name: "state",
    forms: ["states"],
    definition: "The tokens on each channel, and the time left of each running firing.",
  },
  { name: "state space", definition: "All the states that an execution passes through." },
  { name: "static schedule", definition: "An order of firings that is fixed before the program runs." },
  {
    name: "step",
    isBasic: true,
    definition: "The unit of time of an analysis that needs whole numbers, such as one cycle of a clock.",
  },
  { name: "storage", definition: "The capacities of all channels, added up, in tokens or in bytes." },
  {
    name: "strongly connected",
    definition:
      "A part of a graph is strongly connected if a path of channels leads from each of its actors to every other.",
  },
  {
    name: "subsystem",
    definition: "A group of actors that is drawn in one frame, and can be collapsed. It changes no result.",
  },
  { name: "sweep", isBasic: true, definition: "The same analysis, run for each value in a range." },
  {
    name: "synchronization",
    forms: ["synchronizations"],
    definition: "A flag or counter in shared memory, by which one processor waits for another.",
  },
  {
    name: "synchronous",
    definition:
      "A dataflow graph is synchronous if its rates are known in advance and never depend on the data. SDF is short for synchronous dataflow.",
  },
  { name: "throughput", definition: "The iterations in one unit of time: 1 divided by the period." },
  {
    name: "token",
    forms: ["tokens"],
    isBasic: true,
    definition: "One item of data on a channel. It is drawn as a dot.",
  },
  { name: "token size", definition: "The memory that one token takes." },
  {
    name: "topology matrix",
    definition:
      "A table with a row for each channel and a column for each actor. An entry is what one firing adds to that channel.",
  },
  { name: "transient", definition: "The start of an execution, before it settles into a pattern that repeats." },
  { name: "unfolding", definition: "Copying every actor, so that one repeat of a schedule holds several iterations." },
  {
    name: "unit",
    isBasic: true,
    definition: "A piece of hardware, such as a multiplier, that several actors can share.",
  },
  { name: "variant", isBasic: true, definition: "A copy of the graph that is kept inside it, to compare with." },
  { name: "warm-up", definition: "The firings that a core runs once, before it starts to repeat its order." },
];
