//! `solve` against two authorities that know nothing of the theorem.

mod brute_force;
mod common;

use anchored_packing::{Bounds, Grid, solve};
use common::assert_tiles;

fn covered(points: &[[i64; 2]], width: i64, height: i64) -> i64 {
    let bounds = Bounds::new(width as f64, height as f64).unwrap();
    let points: Vec<[f64; 2]> = points.iter().map(|point| point.map(|at| at as f64)).collect();
    let solution = solve(&points, bounds).unwrap();
    assert_tiles(&points, bounds, &solution);
    let is_full = Grid::new(&points, bounds).unwrap().full_cover().is_some();
    assert_eq!(is_full, solution.hole.is_none(), "{points:?}");
    assert_eq!(solution.covered_area.fract(), 0.0);
    solution.covered_area as i64
}

fn rim(width: i64, height: i64) -> Vec<[i64; 2]> {
    let lattice = (0..=width).flat_map(|x| (0..=height).map(move |y| [x, y]));
    lattice.filter(|[x, y]| x % width == 0 || y % height == 0).collect()
}

#[test]
fn the_reference_instances() {
    let lines = include_str!("../../tests/cases/boundary.jsonl").lines();
    assert_eq!(lines.clone().count(), 300);
    for line in lines {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let number = |key: &str| case[key].as_i64().unwrap();
        let points: Vec<[i64; 2]> = serde_json::from_value(case["points"].clone()).unwrap();
        assert_eq!(
            covered(&points, number("width"), number("height")),
            number("covered"),
            "{line}"
        );
    }
}

#[test]
fn brute_force_on_every_set_of_up_to_five_lattice_points() {
    let rim = rim(5, 4);
    let mut sets = 0;
    for mask in (0_u32..1 << rim.len()).filter(|mask| mask.count_ones() <= 5) {
        let points: Vec<_> =
            (0..rim.len()).filter(|i| mask >> i & 1 == 1).map(|i| rim[i]).collect();
        let best = brute_force::best_area(&points, 5, 4, false);
        assert_eq!(covered(&points, 5, 4), best, "{points:?}");
        sets += 1;
    }
    assert_eq!(sets, 1 + 18 + 153 + 816 + 3060 + 8568);
}

#[test]
fn brute_force_on_seeded_sets() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut rules = Vec::new();
    for round in 0..400 {
        let (width, height) = (rng.i64(5..=7), rng.i64(5..=7));
        // Corners would cover nearly every set, and the test above has them.
        let mut rim = rim(width, height);
        rim.retain(|[x, y]| x % width != 0 || y % height != 0);
        let points: Vec<_> = (0..rng.usize(1..=5)).map(|_| rim[rng.usize(..rim.len())]).collect();
        // A pinwheel needs a point on each side, which chance seldom gives.
        let [a, b, c, d] = [width, width, height, height].map(|side| rng.i64(2..side - 1));
        let one_a_side = vec![[a, 0], [b, height], [0, c], [width, d]];
        let points = if round % 4 == 0 { one_a_side } else { points };
        let best = brute_force::best_area(&points, width, height, false);
        assert_eq!(covered(&points, width, height), best, "{points:?}");

        let floats: Vec<_> = points.iter().map(|point| point.map(|at| at as f64)).collect();
        let rule = solve(&floats, Bounds::new(width as f64, height as f64).unwrap()).unwrap().rule;
        if !rules.contains(&rule) {
            rules.push(rule);
        }
    }
    assert_eq!(rules.len(), 5, "every rule must win somewhere, not just {rules:?}");
}
