spanset: 1
name: klingman-mote
title: The 50 later NETGEN problems of Klingman and Mote
description: Problems 101 to 150, as the DIMACS edition of NETGEN makes them, arc for arc.
authors: [The spanset contributors]
license: CC-BY-4.0
date: 2026-12-21
references:
  - text: D. Klingman and J. Mote. The NETGEN problems 101 to 150.
  - text: D. Klingman, A. Napier and J. Stutz. NETGEN, a program for generating large scale capacitated assignment,
      transportation, and minimum cost flow network problems. Management Science 20 (1974), 814-821.
    doi: 10.1287/mnsc.20.5.814

fidelity: identical
sets:
  - family: netgen
    description: Transportation problems.
    params: {n: 5000, rng: original}
    columns: [name, seed, m, sources, sinks, supply, mincost, maxcost, capacitated]
    instances:
      - [netgen101, 13502460, 25000, 2500, 2500,  250000,    1, 100, 100]
      - [netgen102,  4281922, 25000, 2500, 2500, 2500000,    1, 100, 100]
      - [netgen103, 44820113, 25000, 2500, 2500, 6250000,    1, 100, 100]
      - [netgen104, 13450451, 25000, 2500, 2500,  250000, -100,  -1, 100]
      - [netgen105, 14719436, 25000, 2500, 2500,  250000,  101, 200, 100]
      - [netgen106, 17365786, 12500, 2500, 2500,  125000,    1, 100, 100]
      - [netgen107, 19540113, 37500, 2500, 2500,  375000,    1, 100, 100]
      - [netgen108, 19560313, 50000, 2500, 2500,  500000,    1, 100, 100]
      - [netgen109,  2403509, 75000, 2500, 2500,  750000,    1, 100, 100]
      - [netgen110, 92480414, 12500, 2500, 2500,  250000,    1, 100, 100]
      - [netgen111,  4230140, 37500, 2500, 2500,  250000,    1, 100, 100]
      - [netgen112, 10032490, 50000, 2500, 2500,  250000,    1, 100, 100]
      - [netgen113, 17307474, 75000, 2500, 2500,  250000,    1, 100, 100]
      - [netgen114,  4925114, 25000,  500, 4500,  250000,    1, 100, 100]
      - [netgen115, 19842704, 25000, 1500, 3500,  250000,    1, 100, 100]
      - [netgen116, 88392060, 25000, 2500, 2500,  250000,    1, 100,   0]
      - [netgen117, 12904407, 12500, 2500, 2500,  125000,    1, 100,   0]
      - [netgen118, 11811811, 37500, 2500, 2500,  375000,    1, 100,   0]
      - [netgen119, 90023593, 50000, 2500, 2500,  500000,    1, 100,   0]
      - [netgen120, 93028922, 75000, 2500, 2500,  750000,    1, 100,   0]
  - family: netgen
    description: Transshipment problems of several shapes.
    params: {maxcost: 100, rng: original}
    columns: [name, seed, n, m, sources, sinks, tsources, tsinks, supply]
    instances:
      - [netgen121, 72707401,  5000, 25000,   50,   50,   50,   50, 250000]
      - [netgen122, 93040771,  5000, 25000,  250,  250,  250,  250, 250000]
      - [netgen123, 70220611,  5000, 25000,  500,  500,  500,  500, 250000]
      - [netgen124, 52774811,  5000, 25000, 1000, 1000, 1000, 1000, 250000]
      - [netgen125, 22492311,  5000, 25000, 1500, 1500, 1500, 1500, 250000]
      - [netgen126, 35269337,  5000, 12500,  500,  500,  500,  500, 125000]
      - [netgen127, 30140502,  5000, 37500,  500,  500,  500,  500, 375000]
      - [netgen128, 49205455,  5000, 50000,  500,  500,  500,  500, 500000]
      - [netgen129, 42958341,  5000, 75000,  500,  500,  500,  500, 750000]
      - [netgen130, 25440925,  5000, 12500,  500,  500,  500,  500, 250000]
      - [netgen131, 75294924,  5000, 37500,  500,  500,  500,  500, 250000]
      - [netgen132,  4463965,  5000, 50000,  500,  500,  500,  500, 250000]
      - [netgen133, 13390427,  5000, 75000,  500,  500,  500,  500, 250000]
      - [netgen134, 95250971,  1000, 25000,  500,  500,  500,  500, 250000]
      - [netgen135, 54830522,  2500, 25000,  500,  500,  500,  500, 250000]
      - [netgen136,   520593,  7500, 25000,  500,  500,  500,  500, 250000]
      - [netgen137, 52900925, 10000, 25000,  500,  500,  500,  500, 250000]
  - family: netgen
    description: Transshipment problems with several ranges of cost and capacity.
    params: {n: 5000, m: 25000, sources: 500, sinks: 500, tsources: 500, tsinks: 500, supply: 250000, rng: original}
    columns: [name, seed, mincost, maxcost, capacitated, maxcap]
    instances:
      - [netgen138, 22603395,    1,   100, 100,   50]
      - [netgen139, 55253099,    1,   100, 100,  250]
      - [netgen140, 75357001,    1,   100, 100,  500]
      - [netgen141, 10072459,    1,   100, 100, 2500]
      - [netgen142, 55728492,    1,   100, 100, 5000]
      - [netgen143,   593043,    1,   100,   0, 1000]
      - [netgen144, 94236572,    1,    10, 100, 1000]
      - [netgen145, 94882955,    1,  1000, 100, 1000]
      - [netgen146, 48489922,    1, 10000, 100, 1000]
      - [netgen147, 75578374, -100,    -1, 100, 1000]
      - [netgen148, 44821152,  -50,    49, 100, 1000]
      - [netgen149, 45224103,  101,   200, 100, 1000]
      - [netgen150, 63491741, 1001,  1100, 100, 1000]
