//! The optimum as one point travels round the boundary.

use crate::side::Site;
use crate::{Bounds, Error, LiveSolver, Point, Rule, Side};
use serde::Serialize;
use tsify::Tsify;

const STEPS_PER_SIDE: u32 = 60;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Sample {
    /// Sides travelled, from 0 to 4, anticlockwise from the origin.
    perimeter_position: f64,
    hole_area: f64,
    rule: Rule,
}

/// Samples evenly, and exactly opposite every other point, where the hole closes in a narrow dip.
pub(crate) fn travel(points: &[Point], bounds: Bounds, index: usize) -> Result<Vec<Sample>, Error> {
    let mut live = LiveSolver::new(points, bounds)?;
    let (width, height) = (bounds.width(), bounds.height());
    let others: Vec<_> = (0..points.len()).filter(|&i| i != index).map(|i| live.sites[i]).collect();
    let mut samples = Vec::new();
    for leg in 0..4 {
        let length = [width, height][leg % 2];
        let even = (0..=STEPS_PER_SIDE).map(|i| f64::from(i) / f64::from(STEPS_PER_SIDE) * length);
        let opposite = others.iter().filter(|site| site.side.axis() == leg % 2).map(|site| site.at);
        let mut stops: Vec<f64> = even.chain(opposite).collect();
        crate::radix::sort(&mut stops, |at| at);
        if leg >= 2 {
            stops.reverse();
        }
        for at in stops {
            // Exactly on another point the two count as one, which would draw a spike in the dip.
            let side = [Side::Bottom, Side::Right, Side::Top, Side::Left][leg];
            let at =
                if others.contains(&Site { side, at }) { at.next_up().min(length) } else { at };
            live.set(index, [(at, 0.0), (width, at), (at, height), (0.0, at)][leg])?;
            let solution = live.solution();
            let perimeter_position =
                leg as f64 + if leg < 2 { at / length } else { 1.0 - at / length };
            samples.push(Sample {
                perimeter_position,
                hole_area: solution.hole_area,
                rule: solution.rule.expect("the travelling point anchors a rectangle"),
            });
        }
    }
    Ok(samples)
}
