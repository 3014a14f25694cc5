//! Everything that the linear algorithm finds on its way, for stepping through it.

use crate::linear::{Candidate, Summary, Symmetry};
use crate::side::{Entry, Site};
use crate::wasm::js_object;
use crate::{Bounds, Error, LiveSolver, Point, Rule, Side, Solution};

pub(crate) struct Trace {
    /// The points of each side, in order.
    sides: Vec<SideList>,
    /// The points of each axis, in order.
    merged: [Vec<usize>; 2],
    pairs: Vec<ClosestPair>,
    trials: Vec<Trial>,
    /// For each rule, its packing with the least hole.
    best_of_shape: [Option<Solution>; 5],
}

js_object!(Trace: sides, merged, pairs, trials, best_of_shape);

struct SideList {
    side: Side,
    points: Vec<usize>,
}

js_object!(SideList: side, points);

struct ClosestPair {
    sides: [Side; 2],
    points: [Option<usize>; 2],
    gap: f64,
}

js_object!(ClosestPair: sides, points, gap);

struct Trial {
    rule: Rule,
    symmetry: Symmetry,
    packing: Option<Solution>,
    /// Whether its hole is less than all before it.
    leads: bool,
}

js_object!(Trial: rule, symmetry, packing, leads);

pub(crate) fn trace(points: &[Point], bounds: Bounds) -> Result<Trace, Error> {
    let live = LiveSolver::new(points, bounds)?;
    let summaries = live.summaries();
    let merged: [Vec<usize>; 2] =
        [0, 1].map(|axis| Entry::along(axis, &live.sites).iter().map(|e| e.index).collect());
    let list = |side: Side| {
        let on_side = merged[side.axis()].iter().filter(|&&index| live.sites[index].side == side);
        SideList { side, points: on_side.copied().collect() }
    };

    let pairs = (0..2).flat_map(|axis| closest_pairs(&live, axis, &summaries[axis])).collect();

    let mut best: Option<Candidate> = None;
    let labels = Rule::ALL.into_iter().flat_map(|rule| Symmetry::all().map(|s| (rule, s)));
    let trial = |((rule, symmetry), candidate): (_, Option<Candidate>)| {
        let packing = candidate.as_ref().map(|candidate| live.describe(Some(candidate)));
        let leads = candidate.as_ref().is_some_and(|c| best.as_ref().is_none_or(|b| c.beats(b)));
        if leads {
            best = candidate;
        }
        Trial { rule, symmetry, packing, leads }
    };
    let trials = labels.zip(Candidate::all(summaries, bounds)).map(trial).collect();
    let best_of_shape = Rule::ALL.map(|rule| {
        let of_shape = Candidate::all(summaries, bounds).flatten().filter(|c| c.rule == rule);
        Candidate::least(of_shape).map(|candidate| live.describe(Some(&candidate)))
    });
    Ok(Trace { sides: Side::ALL.map(list).into(), merged, pairs, trials, best_of_shape })
}

/// The state of the scan along x after one more point.
pub(crate) struct Sweep {
    point: usize,
    pairs: Vec<ClosestPair>,
}

js_object!(Sweep: point, pairs);

pub(crate) fn scan(points: &[Point], bounds: Bounds) -> Result<Vec<Sweep>, Error> {
    let live = LiveSolver::new(points, bounds)?;
    let (mut summary, mut sweeps) = (Summary::EMPTY, Vec::new());
    for entry in Entry::along(0, &live.sites) {
        summary.push(entry.end(), entry.at());
        sweeps.push(Sweep { point: entry.index, pairs: closest_pairs(&live, 0, &summary) });
    }
    Ok(sweeps)
}

fn closest_pairs(live: &LiveSolver, axis: usize, summary: &Summary) -> Vec<ClosestPair> {
    let sides = &Side::ALL[2 * axis..][..2];
    let mut pairs = Vec::new();
    for &s in sides {
        for &t in sides {
            let pair = summary.closest[s.end()][t.end()];
            let ends = [Site { side: s, at: pair.from }, Site { side: t, at: pair.to }];
            if pair.exists() {
                let points = ends.map(|site| live.index_of(site));
                pairs.push(ClosestPair { sides: [s, t], points, gap: pair.to - pair.from });
            }
        }
    }
    pairs
}
