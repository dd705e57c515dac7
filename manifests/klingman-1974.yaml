spanset: 1
name: klingman-1974
title: The 40 standard NETGEN problems of Klingman, Napier and Stutz
description: The networks that the DIMACS edition of NETGEN makes of them, arc for arc.
authors: [The spanset contributors]
license: CC-BY-4.0
date: 2026-12-21
references:
  - text: D. Klingman, A. Napier and J. Stutz. NETGEN, a program for generating large scale capacitated assignment,
      transportation, and minimum cost flow network problems. Management Science 20 (1974), 814-821.
    doi: 10.1287/mnsc.20.5.814

fidelity: identical
sets:
  - family: netgen
    description: Transportation problems.
    params: {capacitated: 0, mincap: 0, maxcap: 0, rng: original}
    seed: 13502460
    columns: [name, n, m, sources, sinks, supply]
    instances:
      - [netgen01, 200, 1300, 100, 100, 100000]
      - [netgen02, 200, 1500, 100, 100, 100000]
      - [netgen03, 200, 2000, 100, 100, 100000]
      - [netgen04, 200, 2200, 100, 100, 100000]
      - [netgen05, 200, 2900, 100, 100, 100000]
      - [netgen06, 300, 3150, 150, 150, 150000]
      - [netgen07, 300, 4500, 150, 150, 150000]
      - [netgen08, 300, 5155, 150, 150, 150000]
      - [netgen09, 300, 6075, 150, 150, 150000]
      - [netgen10, 300, 6300, 150, 150, 150000]
  - family: netgen
    description: Assignment problems.
    params: {n: 400, sources: 200, sinks: 200, supply: 200, capacitated: 0, mincap: 0, maxcap: 0, rng: original}
    seed: 13502460
    columns: [name, m]
    instances:
      - [netgen11, 1500]
      - [netgen12, 2250]
      - [netgen13, 3000]
      - [netgen14, 3750]
      - [netgen15, 4500]
  - family: netgen
    description: Partly capacitated networks.
    params: {n: 400, supply: 400000, hicost: 30, rng: original}
    seed: 13502460
    columns: [name, m, sources, sinks, tsources, tsinks, capacitated, mincap, maxcap]
    instances:
      - [netgen16, 1306, 8, 60, 0,  0, 20, 16000,  30000]
      - [netgen17, 2443, 8, 60, 0,  0, 20, 16000,  30000]
      - [netgen18, 1306, 8, 60, 0,  0, 20, 20000, 120000]
      - [netgen19, 2443, 8, 60, 0,  0, 20, 20000, 120000]
      - [netgen20, 1416, 8, 60, 5, 50, 40, 16000,  30000]
      - [netgen21, 2836, 8, 60, 5, 50, 40, 16000,  30000]
      - [netgen22, 1416, 8, 60, 5, 50, 40, 20000, 120000]
      - [netgen23, 2836, 8, 60, 5, 50, 40, 20000, 120000]
      - [netgen24, 1382, 4, 12, 0,  0, 80, 16000,  30000]
      - [netgen25, 2676, 4, 12, 0,  0, 80, 16000,  30000]
      - [netgen26, 1382, 4, 12, 0,  0, 80, 20000, 120000]
      - [netgen27, 2676, 4, 12, 0,  0, 80, 20000, 120000]
  - family: netgen
    description: Uncapacitated networks.
    params: {capacitated: 0, mincap: 0, maxcap: 0, rng: original}
    seed: 13502460
    columns: [name, n, m, sources, sinks, supply]
    instances:
      - [netgen28, 1000, 2900, 50, 50, 1000000]
      - [netgen29, 1000, 3400, 50, 50, 1000000]
      - [netgen30, 1000, 4400, 50, 50, 1000000]
      - [netgen31, 1000, 4800, 50, 50, 1000000]
      - [netgen32, 1500, 4342, 75, 75, 1500000]
      - [netgen33, 1500, 4385, 75, 75, 1500000]
      - [netgen34, 1500, 5107, 75, 75, 1500000]
      - [netgen35, 1500, 5730, 75, 75, 1500000]
  - family: netgen
    description: Large networks.
    params: {rng: original}
    seed: 13502460
    columns: [name, n, m, sources, sinks, tsources, tsinks, supply, capacitated, mincap, maxcap]
    instances:
      - [netgen36, 8000, 15000, 200, 1000, 100, 300, 4000000, 0,   30,   30]
      - [netgen37, 5000, 23000, 150,  800,  50, 100, 4000000, 0,    0,    0]
      - [netgen38, 3000, 35000, 125,  500,  25,  50, 2000000, 0,    0,    0]
      - [netgen39, 5000, 15000, 180,  700, 100, 300, 4000000, 1, 3000, 5000]
      - [netgen40, 3000, 23000, 100,  300,  50, 100, 2000000, 1, 2000, 4000]
