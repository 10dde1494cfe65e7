graph:
  type: CSDF
  actors:
    - { name: pack, wcet: [2, 1] }
    - { name: send, wcet: 3 }
  channels:
    - { from: pack, to: send, production: [1, 0, 1], consumption: 2 }
    - { from: send, to: pack, production: 2, consumption: [1, 0, 1], tokens: 2 }
