//! What must hold of `solve`, `Grid` and `LiveSolver` on any input.

mod common;

use anchored_packing::{Bounds, Grid, LiveSolver, Rect, solve};
use common::{Points, assert_tiles, exact_area, exact_hole, fraction, instance, on_side};
use fastrand::Rng;
use num_rational::BigRational;

#[test]
fn the_packing_is_legal_and_tiles_q_with_its_hole() {
    for seed in 0..1500 {
        let (points, bounds) = instance(seed, 12);
        let solution = solve(&points, bounds).unwrap();
        assert_tiles(&points, bounds, &solution);
        assert!(solution.rectangles.len() <= 4 && (0.0..=1.0).contains(&solution.coverage));
    }
}

#[test]
fn the_hole_is_the_least_possible_cell_in_exact_rationals() {
    let mut floats_misled = 0;
    let tenth = |i: usize| on_side(i / 9, (i % 9 + 1) as f64 / 10.0, Bounds::UNIT);
    let tenths =
        (0..9 * 36 * 36).map(|i| vec![tenth(i / 36 / 36), tenth(i / 36 % 36), tenth(i % 36)]);
    let seeded = (0..1500).map(|seed| instance(seed, 7));
    for (points, bounds) in seeded.chain(tenths.map(|points| (points, Bounds::UNIT))) {
        let solution = solve(&points, bounds).unwrap();
        let grid = Grid::new(&points, bounds).unwrap();
        assert_eq!(solution.hole.is_none(), grid.full_cover().is_some(), "{points:?}");
        let Some(hole) = solution.hole else { continue };

        let possible = grid.cells().filter(|&cell| grid.can_be_hole(cell));
        let cells: Vec<Rect> = possible.map(|cell| grid.rect(cell).unwrap()).collect();
        assert!(cells.contains(&hole), "{points:?}");
        let least = exact_area(hole);
        assert_eq!(cells.iter().map(|&cell| exact_area(cell)).min().unwrap(), least, "{points:?}");

        let distinct = grid.vertical().len() + grid.horizontal().len();
        assert!(cells.len() > distinct);
        let bound = exact_area(bounds.rect()) / BigRational::from_integer((distinct + 1).into());
        assert!(least <= bound, "{points:?}");

        let rounded = cells.iter().min_by(|a, b| a.area().total_cmp(&b.area())).unwrap();
        floats_misled += usize::from(exact_area(*rounded) != least);
    }
    assert!(floats_misled >= 5, "rounding gets only {floats_misled} of the instances wrong");
}

#[test]
fn a_cell_has_a_packing_exactly_when_it_has_no_obstruction() {
    for seed in 0..300 {
        let (points, bounds) = instance(seed, 8);
        let grid = Grid::new(&points, bounds).unwrap();
        for cell in grid.cells() {
            let packing = grid.packing_leaving(cell);
            assert_eq!(packing.is_some(), grid.can_be_hole(cell), "{points:?} {cell:?}");
            if let Some(packing) = packing {
                assert_eq!(packing.hole, grid.rect(cell));
                assert_tiles(&points, bounds, &packing);
            }
        }
    }
}

#[test]
fn symmetry_leaves_the_area_unchanged() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let mut bounds = Bounds::new(64.0, 128.0).unwrap();
        let point = |_| on_side(rng.usize(..4), f64::from(rng.u8(1..64)) / 64.0, bounds);
        let mut points: Points = (0..seed % 9).map(point).collect();
        let expected = solve(&points, bounds).unwrap().covered_area;
        // Alternating these two reflections visits all eight symmetries.
        for _ in 0..4 {
            for point in &mut points {
                point[0] = bounds.width() - point[0];
            }
            assert_eq!(solve(&points, bounds).unwrap().covered_area, expected);
            for point in &mut points {
                point.reverse();
            }
            bounds = Bounds::new(bounds.height(), bounds.width()).unwrap();
            assert_eq!(solve(&points, bounds).unwrap().covered_area, expected);
        }
    }
}

/// The solution with its anchors as positions, which do not depend on the order.
fn picture(points: &[[f64; 2]], bounds: Bounds) -> (Option<Rect>, Vec<(Rect, [f64; 2])>) {
    let solution = solve(points, bounds).unwrap();
    (solution.hole, solution.rectangles.iter().map(|r| (r.rect, points[r.anchor])).collect())
}

#[test]
fn order_and_duplicates_do_not_even_change_a_tie() {
    for seed in 0..1500 {
        let (mut points, bounds) = instance(seed, 10);
        let expected = picture(&points, bounds);
        points.extend_from_within(..points.len() / 2);
        Rng::with_seed(seed).shuffle(&mut points);
        assert_eq!(picture(&points, bounds), expected, "{points:?}");
    }
}

#[test]
fn a_long_walk_may_start_anywhere_and_go_either_way() {
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let bounds = Bounds::new(3.0, 2.0).unwrap();
        let mut points = Points::new();
        for side in 0..4 {
            let count = [0, 1, 2048, 4500][rng.usize(..4)];
            let mut along: Vec<f64> =
                (0..count).map(|_| fraction(&mut rng, 2 + seed % 3)).collect();
            along.sort_by(|a, b| if side < 2 { a.total_cmp(b) } else { b.total_cmp(a) });
            points.extend(along.iter().map(|&fraction| on_side(side, fraction, bounds)));
        }
        let expected = picture(&points, bounds);
        for round in 0..5 {
            let start = rng.usize(..=points.len());
            points.rotate_left(start);
            points.reverse();
            if round == 4 {
                rng.shuffle(&mut points);
            }
            assert_eq!(picture(&points, bounds), expected, "seed {seed}");
            let live = LiveSolver::new(&points, bounds).unwrap();
            assert_eq!(solve(&points, bounds).unwrap(), live.solution(), "seed {seed}");
        }
    }
}

#[test]
fn adding_a_point_never_loses_area() {
    for seed in 0..300 {
        let (points, bounds) = instance(seed, 12);
        let hole = |count| exact_hole(&solve(&points[..count], bounds).unwrap());
        assert!((0..=points.len()).map(hole).is_sorted_by(|a, b| a >= b), "{points:?}");
    }
}

#[test]
fn live_edits_always_equal_a_fresh_solve() {
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let (mut points, bounds) = instance(seed, [6, 40, 700][seed as usize % 3]);
        let mut live = LiveSolver::new(&points, bounds).unwrap();
        // Growing to split the root, then shrinking to nothing, reaches every case of the tree.
        for step in 0..2400 {
            let point = on_side(rng.usize(..4), fraction(&mut rng, seed), bounds);
            if step % 3 == 0 && !points.is_empty() {
                let index = rng.usize(..points.len());
                points[index] = point;
                live.set(index, point).unwrap();
            } else if !(700..=2380).contains(&step) {
                live.set(points.len(), point).unwrap();
                points.push(point);
            } else {
                points.pop();
                live.pop();
            }
            assert_eq!(live.solution(), solve(&points, bounds).unwrap(), "seed {seed} step {step}");
        }
    }
}

#[test]
fn the_block_scans_and_the_sort_agree_with_a_plain_walk_through_the_cells() {
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        // Even spacing ties but for rounding, and clusters make the radix sort recurse.
        let place = |i: usize| {
            let step = (i / 2 + 1) as f64;
            let at = [step / 100.0, step / 128.0, 0.5 + step * 1e-13, 0.5_f64.powf(step)];
            on_side(i % 2 + 2 * rng.usize(..2), at[seed as usize % 4], Bounds::UNIT)
        };
        let mut points: Points = (0..40 + seed as usize).map(place).collect();
        points.extend([[0.9973, 0.0], [0.0, 0.9967]]);
        rng.shuffle(&mut points);
        let solution = solve(&points, Bounds::UNIT).unwrap();
        assert_eq!(solution, LiveSolver::new(&points, Bounds::UNIT).unwrap().solution());

        let grid = Grid::new(&points, Bounds::UNIT).unwrap();
        assert_eq!(grid.vertical().len() + grid.horizontal().len(), points.len());
        assert!(grid.vertical().is_sorted_by(|a, b| a.at < b.at));
        let possible = grid.cells().filter(|&cell| grid.can_be_hole(cell));
        let near = possible.map(|cell| grid.rect(cell).unwrap());
        let least = near.filter(|r| r.area() < 2.0 * solution.hole_area).map(exact_area).min();
        assert_eq!(least, Some(exact_hole(&solution)), "seed {seed}");
    }
}
