//! Edge cases, bad input and illegal packings.

mod common;

use anchored_packing::{
    AnchoredRect, Anchoring, Bounds, Cell, Error, FullCover, Grid, LiveSolver, MAX_POINTS, Point,
    Rect, Rule, Violation, check, solve,
};

const UNIT: Bounds = Bounds::UNIT;

#[test]
fn with_no_points_the_hole_is_q() {
    let solution = solve(&[] as &[Point], UNIT).unwrap();
    assert_eq!((solution.hole, solution.rule, solution.coverage), (Some(UNIT.rect()), None, 0.0));
}

#[test]
fn only_a_corner_or_a_facing_pair_covers_q() {
    for (points, rule, reason) in [
        ([(0.5, 0.0), (1.0, 1.0)], Rule::Edge, Some(FullCover::Corner(1))),
        ([(0.0, 0.3), (1.0, 0.3)], Rule::Slab, Some(FullCover::Facing(0, 1))),
        ([(0.0, 0.3), (-0.0, 0.3)], Rule::Edge, None),
    ] {
        let solution = solve(&points, UNIT).unwrap();
        assert_eq!((solution.rule, solution.hole.is_none()), (Some(rule), reason.is_some()));
        assert_eq!(Grid::new(&points, UNIT).unwrap().full_cover(), reason);
    }
}

#[test]
fn a_near_miss_is_moved_onto_the_boundary_and_a_hit_is_left_alone() {
    let hole = |point: (f64, f64)| solve(&[point], UNIT).map(|solution| solution.hole);
    let strip = |width| Ok(Some(Rect::new([0.0, width], [0.0, 1.0])));
    assert_eq!(hole((0.25, 1e-9)), strip(0.25));
    assert_eq!(hole((0.25, 1.0 + 1e-9)), strip(0.25));
    assert_eq!(hole((5e-324, 0.0)), strip(5e-324));
    assert_eq!(hole((1.0 - 1e-10, -1e-10)), Ok(None));
    assert_eq!(hole((0.25, 2e-9)).unwrap_err().code(), "off-boundary");
    assert_eq!(hole((0.25, -2e-9)).unwrap_err().code(), "outside");
}

#[test]
fn errors_name_the_point_wherever_it_hides() {
    for (bad, code) in [
        ([f64::NAN, 0.0], "not-finite"),
        ([0.5, f64::INFINITY], "not-finite"),
        ([-0.5, 0.0], "outside"),
        ([1.5, 0.0], "outside"),
        ([0.5, 0.5], "off-boundary"),
    ] {
        for index in [0, 1000, 2047, 2048, 2999] {
            let mut points = vec![[0.5, 0.0]; 3000];
            points[index] = bad;
            let error = solve(&points, UNIT).unwrap_err();
            assert_eq!((error.code(), error.index()), (code, Some(index)));
        }
    }
    assert_eq!(
        solve(&[(0.5, 0.25)], UNIT).unwrap_err().to_string(),
        "The point at index 0, (0.5, 0.25), is not on the boundary. Make its x 0 or 1, or its y 0 or 1."
    );
}

#[test]
fn limits_are_enforced() {
    for side in [0.0, -1.0, f64::NAN, f64::INFINITY, 1e101, 1e-101] {
        assert_eq!(Bounds::new(side, 1.0).unwrap_err().code(), "bad-box");
        assert_eq!(Bounds::new(1.0, side).unwrap_err().code(), "bad-box");
    }
    let too_many = vec![[0.0; 2]; MAX_POINTS + 1];
    assert_eq!(solve(&too_many, UNIT).unwrap_err().code(), "too-many-points");

    let grid = Grid::new(&[(0.5, 0.0)], UNIT).unwrap();
    let nowhere = Cell { column: usize::MAX, row: 0 };
    assert_eq!((grid.packing_leaving(nowhere), grid.obstruction(nowhere)), (None, None));
    assert!(!grid.can_be_hole(nowhere));
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut live = LiveSolver::new(&[(0.25, 0.0)], UNIT).unwrap();
    let before = live.solution();
    assert_eq!(live.set(0, (0.5, 0.5)).unwrap_err().code(), "off-boundary");
    assert_eq!(live.set(2, (0.5, 0.0)), Err(Error::NoSuchPoint { index: 2 }));
    assert_eq!(live.solution(), before);
}

#[test]
fn awkward_doubles_are_solved_or_refused() {
    let values =
        [0.0, -0.0, 1.0, 0.5, 5e-324, -1e-10, 1.0 - 1e-16, 1.0 + 1e-10, f64::MAX, f64::NAN];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut solved = 0;
    for _ in 0..5000 {
        let point = |_| [(); 2].map(|()| values[rng.usize(..values.len())]);
        let points: Vec<[f64; 2]> = (0..3).map(point).collect();
        if let Ok(solution) = solve(&points, UNIT) {
            common::assert_tiles(&points, UNIT, &solution);
            solved += 1;
        }
    }
    assert!(solved > 500);
}

#[test]
fn the_checker_says_why() {
    let points = [(0.5, 0.0), (0.5, 0.0), (0.0, 0.5), (0.75, 0.75)];
    let piece = |xs, ys, anchor| AnchoredRect { rect: Rect::new(xs, ys), anchor };
    let left = piece([0.0, 0.5], [0.0, 1.0], 0);
    let (rectangle, other) = (1, 0);
    for (second, verdict) in [
        (piece([0.75, 1.0], [0.75, 1.0], 3), Ok(0.5625)),
        (piece([0.0, 0.0], [0.5, 1.0], 2), Err(Violation::Flat { rectangle })),
        (piece([0.75, 2.0], [0.75, 1.0], 3), Err(Violation::LeavesBox { rectangle })),
        (piece([0.5, 1.0], [0.0, 0.5], 9), Err(Violation::NoSuchAnchor { rectangle })),
        (piece([0.5, 1.0], [0.0, 0.5], 2), Err(Violation::NotAnchored { rectangle })),
        (piece([0.5, 1.0], [0.0, 0.5], 1), Err(Violation::AnchorReused { rectangle, other })),
        (piece([0.0, 0.6], [0.5, 1.0], 2), Err(Violation::Overlap { rectangle, other })),
    ] {
        assert_eq!(check(&points, UNIT, &[left, second], Anchoring::AnyCorner), verdict);
    }
    let right = piece([0.5, 1.0], [0.0, 1.0], 0);
    let not_empty = Err(Violation::NotEmpty { rectangle: 0, point: 3 });
    assert_eq!(check(&points, UNIT, &[right], Anchoring::AnyCorner), not_empty);
    let wrong_corner = Err(Violation::NotAnchored { rectangle: 0 });
    assert_eq!(check(&points, UNIT, &[left], Anchoring::LowerLeft), wrong_corner);
}
