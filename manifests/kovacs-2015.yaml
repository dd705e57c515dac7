spanset: 1
name: kovacs-2015
title: The 300 NETGEN networks of the LEMON benchmark suite
description: Five families of minimum cost flow networks, of up to 33 million arcs, made by NETGEN from the suite's
  parameters and seeds. One of them was compared with the published file, and is equal arc for arc; four more have the
  published optima. The suite's networks from other generators are not included.
authors: [The spanset contributors]
license: CC-BY-4.0
date: 2026-12-24
references:
  - text: P. Kovács. Minimum-cost flow algorithms, an experimental evaluation. Optimization Methods and Software 30 (2015).
  - text: D. Klingman, A. Napier and J. Stutz. NETGEN, a program for generating large scale capacitated assignment,
      transportation, and minimum cost flow network problems. Management Science 20 (1974), 814-821.
    doi: 10.1287/mnsc.20.5.814

fidelity: identical
sets:
  - &sparse
    family: netgen
    description: Sparse networks, with 8 arcs for each vertex.
    name: netgen_8_{k:2}{letter}
    vars: {k: 8..22, letter: a}
    params: &usual
      n: 2^k
      m: 8 * n
      sources: floor((floor(sqrt(4 * n)) + 1) / 2) # the nearest whole number to the root of n
      sinks: sources
      supply: 1000 * sources
      mincost: 1
      maxcost: 10000
      hicost: 100
      capacitated: 100
      mincap: 1
      maxcap: 1000
      rng: original
    columns: [letter, seed]
    instances: [[a, 13502460], [b, 69013527], [c, 91208735], [d, 73460581], [e, 37240194]]
  - <<: *sparse
    description: Dense networks, with n√n arcs.
    name: netgen_sr_{k:2}{letter}
    vars: {k: 8..16, letter: a}
    params: &dense
      <<: *usual
      m: floor((floor(sqrt(4 * n^3)) + 1) / 2)
  - <<: *sparse
    description: Sparse networks with a low supply.
    name: netgen_lo_8_{k:2}{letter}
    params: {<<: *usual, supply: 10 * sources}
  - <<: *sparse
    description: Dense networks with a low supply.
    name: netgen_lo_sr_{k:2}{letter}
    vars: {k: 8..16, letter: a}
    params: {<<: *dense, supply: 10 * sources}
  - <<: *sparse
    description: Networks of 4096 vertices, with 2 to 4096 arcs for each.
    name: netgen_deg_{k:2}{letter}
    vars: {k: 1..12, letter: a}
    params: {<<: *usual, n: 4096, m: 2^k * n}
