//! Everything that the linear algorithm finds on its way, for stepping through it.

use crate::linear::{Candidate, Summary, Symmetry};
use crate::side::{Entry, Site};
use crate::{Bounds, Error, LiveSolver, Point, Rule, Side, Solution};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Trace {
    /// The points of each side, in order.
    sides: Vec<SideList>,
    /// The points of each axis, in order.
    merged: [Vec<usize>; 2],
    pairs: Vec<ClosestPair>,
    trials: Vec<TriedCandidate>,
}

#[derive(Serialize, Tsify)]
struct SideList {
    side: Side,
    points: Vec<usize>,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct ClosestPair {
    sides: [Side; 2],
    points: [usize; 2],
    gap: f64,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct TriedCandidate {
    rule: Rule,
    symmetry: Symmetry,
    packing: Option<Solution>,
    /// Whether its hole is less than all before it.
    leads: bool,
}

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
        TriedCandidate { rule, symmetry, packing, leads }
    };
    let trials = labels.zip(Candidate::all(summaries, bounds)).map(trial).collect();
    Ok(Trace { sides: Side::ALL.map(list).into(), merged, pairs, trials })
}

/// How many of the five shapes a hole can have with these points.
pub(crate) fn shape_count(points: &[Point], bounds: Bounds) -> Result<usize, Error> {
    let summaries = LiveSolver::new(points, bounds)?.summaries();
    let mut rules: Vec<_> = Candidate::all(summaries, bounds).flatten().map(|c| c.rule).collect();
    rules.dedup();
    Ok(rules.len())
}

fn closest_pairs(live: &LiveSolver, axis: usize, summary: &Summary) -> Vec<ClosestPair> {
    let sides = &Side::ALL[2 * axis..][..2];
    let mut pairs = Vec::new();
    for &s in sides {
        for &t in sides {
            let pair = summary.closest[s.end()][t.end()];
            let ends = [Site { side: s, at: pair.from }, Site { side: t, at: pair.to }];
            if pair.exists() {
                let points = ends.map(|site| live.index_of(site).expect("a pair has two points"));
                pairs.push(ClosestPair { sides: [s, t], points, gap: pair.to - pair.from });
            }
        }
    }
    pairs
}
