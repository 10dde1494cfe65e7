// What a student is told after more wrong answers: first the idea, then the method. Neither holds the answer.
import type { GoalName } from "./goals";

export const HINTS: Readonly<Record<GoalName, readonly [idea: string, method: string]>> = {
  "play-iteration": [
    "Each channel must be read as much as it is written. Look for one that holds more or fewer tokens than it began with.",
    "Reset, and always fire the actor furthest downstream that can fire. Stop as soon as all tokens are back.",
  ],
  "play-deadlock": [
    "The order does not matter: every order ends in the same deadlock.",
    "Fire any actor with a ring round it, until no ring is left.",
  ],
  repetition: [
    "On each channel, the writer's firings × its rate = the reader's firings × its rate.",
    "Give the first actor 1. Across a channel, multiply by the rate at the end that you know, and divide by the other. Then clear the fractions.",
  ],
  consistent: [
    "Two routes between the same actors must ask for the same ratio of firings.",
    "Leave out one channel of the cycle, and solve the balance equations of the rest. Then give that channel rates that fit those counts.",
  ],
  "fewest-tokens": [
    "Each cycle needs tokens of its own. Take one cycle at a time, and try it in the token game.",
    "Give a waiting actor just what it lacks, and play on. Then try the cycle's other channels: one with smaller rates may need fewer.",
  ],
  period: [
    "The slowest cycle sets the period. A capacity closes a cycle too, and so does a ban on overlap.",
    "For each cycle, add the times and divide by the tokens. For an actor that may not overlap itself, multiply its time by its firings. Take the largest.",
  ],
  "critical-actors": [
    "A long cycle with many tokens may be faster than a short one with few.",
    "For each cycle, add the times and divide by the tokens. Tick every actor on every cycle with the largest ratio.",
  ],
  "reach-period": [
    "Only a change on the critical cycle can help. Make one, and see which cycle is critical then.",
    "Where all rates are 1, a cycle needs its time ÷ the period in tokens or free room, rounded up. With other rates, add one at a time.",
  ],
  "least-storage": [
    "Start small, and grow only a channel that something waits for.",
    "Without initial tokens, a channel needs at least its two rates added, less their greatest common divisor. Start there, and add room on the critical cycle until it is fast enough.",
  ],
  "looped-schedule": [
    "Write the actors in the order of the data, each with its count from the repetition vector.",
    "Put two neighbours in one loop whose count is the greatest common divisor of theirs. Start with the pair that saves most, and then treat the loop as one actor.",
  ],
  schedule: [
    "Place the critical cycle first: it has the least slack.",
    "Start each actor when its inputs have ended. If no processor is free then, start it later. A start may be larger than the period, and each token on an input gains one period.",
  ],
  unfolding: [
    "First find the iteration bound: the largest ratio of time to tokens on any cycle.",
    "Try 1, 2, 3 and so on. The factor × the bound must be whole, and at least the time of the longest actor.",
  ],
  mapping: [
    "No mapping beats the total time ÷ the processors. Aim for loads near that.",
    "Keep neighbours together, in the order of the data, so that data never leaves a processor and comes back to it.",
  ],
  retiming: [
    "Find the longest chain without a token. A token must move into it.",
    "Firing an actor moves a token from before it to after it. Fire the first actors of the long chain, until what is left of it fits the clock.",
  ],
  implementations: [
    "Tokens cut the graph into chains, and each chain must fit the clock by itself.",
    "For each chain, list the choices whose times add up to the clock period or less, and take the cheapest.",
  ],
  "shared-units": [
    "There are two bounds: the largest cycle ratio, and the load of the busiest kind of unit.",
    "For the load, add how long each operation keeps the unit busy, and divide by the units. Take the larger bound, rounded up.",
  ],
  "topology-matrix": [
    "A row is a channel, and only the actors at its two ends have an entry other than 0.",
    "Put what the writer writes in its column, and minus what the reader reads in its column.",
  ],
  rank: [
    "The rank depends only on the number of actors, and on whether the balance equations have a solution.",
    "Solve the balance equations. A connected graph has a rank of its actors less 1 if they have a solution, and of its actors if not.",
  ],
  expansion: [
    "Number the tokens of a channel in the order in which they are read. The initial tokens come first.",
    "Firing k reads up to token k × its rate. Take away the initial tokens, divide by the writer's rate, and round up. If that is 0 or less, add the writer's firings and go one iteration back.",
  ],
  "max-plus": [
    "An entry is the longest path from where the column's token is read to where the row's token is written again.",
    "Add the times along each such path that passes no other initial token, and take the largest sum. Without such a path, the entry is −∞.",
  ],
  recurrence: [
    "Two states are the same only if the tokens agree, and so does the time left of every running firing.",
    "Start all that can start, and write down the state. Jump to the next end of a firing, and do so again, until you write a state for the second time.",
  ],
  latency: [
    "Follow the first iteration only. A firing starts when its last input is there.",
    "Write down when each firing starts and ends, in the order of the data. An actor that may not overlap itself also waits for its own last firing.",
  ],
  connect: [
    "Join the actors in a chain first. Then see which paced actor must fire more often.",
    "Firings × pace must be the same for all paced actors. So paces of 2 and 5 need 5 firings to 2, which a channel gives that writes 2 and reads 5.",
  ],
  binding: [
    "An actor's work is its time × its firings in an iteration. A core's load is the work of its actors.",
    "Take the actors by falling work, and put each on the core with the least load so far. Then swap actors until no load is above the period.",
  ],
  program: ["Open the Code tab, and choose Program.", "The memory is listed beside the code, by channel and in all."],
};
