// The sources that views cite. A year or an author stands only where the copy that was read gives it, or cites it.
export const PAPERS = {
  ade: "Adé, Lauwereins and Peperstraete (1997): Data memory minimisation for synchronous data flow graphs emulated on DSP-FPGA targets",
  apgan:
    "Bhattacharyya, Murthy and Lee (1997): APGAN and RPMC: complementary heuristics for translating DSP block diagrams into efficient software implementations",
  chiang: "Chiang and Dung (accepted 2007): Verification of dataflow scheduling",
  deCastelo:
    "DeCastelo-Vide-e-Souza, Potkonjak and Parker (1995): Optimal ILP-based approach for throughput optimization using simultaneous algorithm/architecture matching and retiming",
  deGroote:
    "de Groote, Kuper, Broersma and Smit: Max-plus algebraic throughput analysis of synchronous dataflow graphs",
  johnson: "Johnson (1975): Finding all the elementary circuits of a directed graph",
  kee: "Kee, Bhattacharyya and Kornerup: Efficient static buffering to guarantee throughput-optimal FPGA implementation of synchronous dataflow graphs",
  lee: "Lee and Messerschmitt (1987): Static scheduling of synchronous data flow programs for digital signal processing",
  leiserson: "Leiserson and Saxe (1991): Retiming synchronous circuitry",
  liu: "Liu, Yuan, He, Gu and Liu: Efficient SAT-based mapping and scheduling of homogeneous synchronous dataflow graphs for throughput optimization",
  modelChecking:
    "Improving scalability of model-checking for minimizing buffer requirements of synchronous dataflow graphs",
  oh: "Oh, Dutt and Ha (2005): Single appearance schedule with dynamic loop count for minimum data buffer from synchronous dataflow graphs",
  resynchronization: "Bhattacharyya, Sriram and Lee (2000): Resynchronization for multiprocessor DSP systems",
  shatnawi:
    "Shatnawi (1996): Compile-time scheduling of digital signal processing data flow graphs onto homogeneous multiprocessor systems",
  shenoy:
    "Shenoy, Choudhary and Banerjee (2001): An algorithm for synthesis of large time-constrained heterogeneous adaptive systems",
  stuijk:
    "Stuijk, Geilen and Basten (2005): Exploring trade-offs in buffer requirements and throughput constraints for synchronous dataflow graphs",
  sucha:
    "Šůcha, Hanzálek, Heřmánek and Schier (2006): Scheduling of iterative algorithms with matrix operations for efficient FPGA design",
  wang: "Wang and Hu (revised 1994): Multiprocessor implementation of real-time DSP algorithms",
  workbench: "Eindhoven University of Technology: Computational Modeling Workbench",
} as const;
