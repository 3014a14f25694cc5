//! Branch and bound over the eligible blocks, in steps small enough to interrupt.

use super::Search;
use super::choice::Choice;
use super::heuristics::Record;
use super::prices::Prices;
use super::problem::{Block, Problem, mirror};
use super::stairs::eligible_blocks;

/// The gain that a node must promise to be searched. The rest of the tolerance is for rounding.
const MARGIN: f64 = Search::TOLERANCE / 2.0;

/// A node whose first child, in which `anchor` covers `part`, is being searched.
struct Fork {
    anchor: usize,
    part: Block,
    bound: f64,
    /// Each choice's live count and core.
    choices: Vec<(usize, Block)>,
}

/// What is being done to each anchor in turn.
#[derive(Clone, Copy, Default, PartialEq)]
enum Pass {
    /// List its eligible blocks.
    #[default]
    List,
    /// Find its most profitable block.
    Bid,
    /// Discard the blocks whose profit is more than `slack` below its best.
    Sift {
        slack: f64,
    },
    /// Discard the blocks that overlap the core of `owner`.
    Evict {
        owner: usize,
    },
    Done,
}

/// The node being searched.
#[derive(Default)]
struct Node {
    is_root: bool,
    bound: f64,
    /// The rounds of bidding so far.
    rounds: usize,
    /// The bound at the last review, and how many reviews found it too little improved.
    reviewed: f64,
    stalls: usize,
    /// The share of the distance to the record that a price step aims to cover.
    boldness: f64,
    /// The anchors whose grown cores have yet to be cleared of others.
    claims: Vec<usize>,
}

impl Node {
    fn new(bound: f64) -> Self {
        Self { bound, reviewed: bound, boldness: 1.1, ..Self::default() }
    }

    /// Counts a round, and tells whether more rounds are worth less than a branch.
    fn has_stalled(&mut self, anchors: usize, record: f64) -> bool {
        // The root's bound is the one reported and its prices seed all others, so it gets longer,
        // with ever finer steps. Below it, all that matters is whether the record is reached.
        let (period, shrink, patience, cooling) = if self.is_root {
            (2 + anchors / 2, 0.99, (1 + anchors / 6).min(12), 0.6)
        } else {
            (3, 0.75, 2 + anchors / 20, 1.0)
        };
        self.rounds += 1;
        if self.rounds.is_multiple_of(period) {
            if self.bound - record > shrink * (self.reviewed - record) {
                self.stalls += 1;
                self.boldness *= cooling;
            }
            self.reviewed = self.bound;
        }
        self.stalls == patience
    }
}

#[derive(Default)]
pub(super) struct BranchAndBound {
    choices: Vec<Choice>,
    prices: Prices,
    /// Each anchor's latest bid.
    pub bids: Vec<Block>,
    forks: Vec<Fork>,
    node: Node,
    pass: Pass,
    /// The anchor that the pass has reached.
    cursor: usize,
}

impl BranchAndBound {
    pub fn new(problem: &Problem) -> Self {
        let node = Node { is_root: true, ..Node::new(1.0) };
        Self { bids: vec![Block::NONE; problem.anchors.len()], node, ..Self::default() }
    }

    pub fn is_done(&self) -> bool {
        self.pass == Pass::Done
    }

    /// The most that a packing not yet ruled out can cover.
    pub fn bound(&self) -> f64 {
        self.forks.first().map_or(self.node.bound, |fork| fork.bound)
    }

    /// Visits one anchor or concludes a pass, and returns the work done.
    pub fn step(&mut self, problem: &Problem, record: &mut Record) -> usize {
        if self.cursor < self.bids.len() {
            self.cursor += 1;
            return self.visit(problem, self.cursor - 1);
        }
        self.cursor = 0;
        let work = if self.pass == Pass::Bid { self.prices.len() } else { 0 };
        self.pass = match self.pass {
            Pass::List => {
                self.prices = Prices::new(problem);
                Pass::Bid
            }
            Pass::Bid => self.settle(problem, record),
            Pass::Sift { slack } => self.reprice(slack),
            Pass::Evict { .. } => self.propagate(),
            Pass::Done => Pass::Done,
        };
        work
    }

    fn visit(&mut self, problem: &Problem, anchor: usize) -> usize {
        if self.pass == Pass::List {
            self.choices.push(Choice::new(eligible_blocks(problem, problem.anchors[anchor])));
        }
        let (work, profit) = (self.choices[anchor].live, self.prices.profit());
        let core_grew = match self.pass {
            Pass::Bid => {
                self.bids[anchor] = self.choices[anchor].bid(problem, profit);
                false
            }
            // Taking such a block would bring the bound below the record.
            Pass::Sift { slack } => {
                let least = self.choices[anchor].profit - slack;
                self.choices[anchor].retain(|block| profit(block) >= least)
            }
            Pass::Evict { owner } if owner != anchor => {
                let core = self.choices[owner].core;
                self.choices[anchor].retain(|block| !block.overlaps(core))
            }
            _ => false,
        };
        if core_grew && !self.node.claims.contains(&anchor) {
            self.node.claims.push(anchor);
        }
        work
    }

    /// Draws the conclusions from a round of bids.
    fn settle(&mut self, problem: &Problem, record: &mut Record) -> Pass {
        if self.prices.tally(&self.bids) {
            record.offer(problem, &self.bids);
        }
        let profits: f64 = self.choices.iter().map(|choice| choice.profit).sum();
        let (bound, node) = (self.prices.total() + profits, &mut self.node);
        node.bound = node.bound.min(bound);
        if node.bound <= record.covered + MARGIN {
            return self.backtrack();
        }
        if node.has_stalled(self.bids.len(), record.covered) {
            return self.branch(problem);
        }
        let slack = bound - record.covered;
        // Sifting costs as much as bidding, and pays only now and then.
        if node.rounds % 4 == 1 { Pass::Sift { slack } } else { self.reprice(slack) }
    }

    fn reprice(&mut self, slack: f64) -> Pass {
        self.prices.adjust(self.node.boldness * slack);
        self.propagate()
    }

    fn propagate(&mut self) -> Pass {
        if self.choices.iter().any(|choice| choice.live == 0) {
            return self.backtrack();
        }
        self.node.claims.pop().map_or(Pass::Bid, |owner| Pass::Evict { owner })
    }

    /// The anchor and the part to branch on, unless every anchor is down to one block.
    fn dispute(&self, problem: &Problem) -> Option<(usize, Block)> {
        let (mut most, mut dispute) = (0.0, None);
        // Which way an anchor faces matters far more than how far it reaches, so that comes first.
        for ask_direction in [!problem.is_lower_left(), false] {
            for (anchor, choice) in self.choices.iter().enumerate() {
                let mut consider = |part| {
                    let doubt = choice.doubt(part);
                    if doubt > most {
                        (most, dispute) = (doubt, Some((anchor, part)));
                    }
                };
                if ask_direction {
                    for &quadrant in problem.quadrants {
                        let at = problem.anchors[anchor];
                        let next = mirror(at, quadrant).map(|line| line.wrapping_add(1));
                        consider(Block::spanning(at, mirror(next, quadrant)));
                    }
                } else {
                    for &(bid, _) in &choice.bids {
                        consider(bid);
                    }
                }
            }
            if dispute.is_some() {
                return dispute;
            }
        }
        (0..self.choices.len()).find_map(|anchor| Some((anchor, self.choices[anchor].open_part()?)))
    }

    fn branch(&mut self, problem: &Problem) -> Pass {
        // With nothing to dispute, the bids were the node's only packing, and have been tried.
        let Some((anchor, part)) = self.dispute(problem) else { return self.backtrack() };
        let choices = self.choices.iter().map(|choice| (choice.live, choice.core)).collect();
        self.forks.push(Fork { anchor, part, bound: self.node.bound, choices });
        self.enter(self.node.bound, anchor, part, true)
    }

    fn backtrack(&mut self) -> Pass {
        let Some(fork) = self.forks.pop() else { return Pass::Done };
        for (choice, saved) in self.choices.iter_mut().zip(fork.choices) {
            (choice.live, choice.core) = saved;
        }
        self.enter(fork.bound, fork.anchor, fork.part, false)
    }

    /// Starts the child in which `anchor` covers `part`, or the one in which it does not.
    fn enter(&mut self, bound: f64, anchor: usize, part: Block, covers: bool) -> Pass {
        self.node = Node::new(bound);
        for choice in &mut self.choices {
            choice.bids.clear();
        }
        let core_grew = self.choices[anchor].retain(|block| block.contains(part) == covers);
        if core_grew { Pass::Evict { owner: anchor } } else { Pass::Bid }
    }
}
