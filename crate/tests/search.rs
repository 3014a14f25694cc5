//! The general search, against reference cases, known values and a brute force.

mod brute_force;

use anchored_packing::Anchoring::{AnyCorner, LowerLeft};
use anchored_packing::{
    Anchoring, Bounds, Error, GeneralSolution, MAX_GENERAL_POINTS, Search, check,
};
use fastrand::Rng;
use serde_json::Value;

/// The state of a search, once it is known to be legal and consistent.
fn checked(
    search: &Search,
    points: &[[f64; 2]],
    bounds: Bounds,
    anchoring: Anchoring,
) -> GeneralSolution {
    let best = search.best();
    let covered = check(points, bounds, &best.rectangles, anchoring)
        .unwrap_or_else(|violation| panic!("{violation} {points:?}"));
    assert!((covered - best.covered_area).abs() <= 1e-12 * bounds.area());
    assert_eq!(best.coverage, best.covered_area / bounds.area());
    assert!(best.covered_area <= best.upper_bound && best.upper_bound <= bounds.area());
    assert!(!best.optimal || best.upper_bound == best.covered_area);
    best
}

/// The states of a search: at the start, and after each slice up to the proof or the limit.
fn states(
    points: &[[f64; 2]],
    bounds: Bounds,
    anchoring: Anchoring,
    limit: usize,
) -> Vec<GeneralSolution> {
    let mut search = Search::new(points, bounds, anchoring).unwrap();
    let mut states = vec![checked(&search, points, bounds, anchoring)];
    for slice in 0..limit {
        let proved = search.advance();
        let best = checked(&search, points, bounds, anchoring);
        assert_eq!(best.optimal, proved);
        assert!(best.upper_bound <= states[slice].upper_bound, "{points:?}");
        assert!(best.coverage >= states[slice].coverage - 1e-12, "{points:?}");
        states.push(best);
        if proved {
            break;
        }
    }
    states
}

fn prove(points: &[[f64; 2]], bounds: Bounds, anchoring: Anchoring) -> GeneralSolution {
    let best = states(points, bounds, anchoring, 20_000).pop().unwrap();
    assert!(best.optimal, "no proof for {points:?}");
    best
}

fn random_points(rng: &mut Rng, count: usize) -> Vec<[f64; 2]> {
    (0..count).map(|_| [rng.f64(), rng.f64()]).collect()
}

struct Case {
    points: Vec<[f64; 2]>,
    bounds: Bounds,
    anchoring: Anchoring,
    covered: f64,
}

fn cases(name: &str) -> Vec<Case> {
    let path = format!("{}/../tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    let parse = |line| {
        let case: Value = serde_json::from_str(line).unwrap();
        let number = |key| case[key].as_f64().unwrap();
        Case {
            points: serde_json::from_value(case["points"].clone()).unwrap(),
            bounds: Bounds::new(number("width"), number("height")).unwrap(),
            anchoring: if case["anchor"] == "lower-left" { LowerLeft } else { AnyCorner },
            covered: number("covered"),
        }
    };
    std::fs::read_to_string(path).unwrap().lines().map(parse).collect()
}

#[test]
fn proves_the_reference_cases() {
    for (name, count) in [("interior", 120), ("boundary", 300)] {
        let cases = cases(name);
        assert_eq!(cases.len(), count);
        for Case { points, bounds, anchoring, covered } in cases {
            assert_eq!(prove(&points, bounds, anchoring).covered_area, covered, "{points:?}");
        }
    }
}

#[test]
fn the_halving_sequence_stays_below_two_thirds() {
    let coverage = |count| {
        let points: Vec<_> = (1..=count).map(|i| [0.5f64.powi(i); 2]).collect();
        prove(&points, Bounds::UNIT, AnyCorner).coverage
    };
    for (count, known) in (1..).zip([0.25, 0.4375, 0.54688, 0.60547, 0.63574]) {
        assert!((coverage(count) - known).abs() < 1e-5);
    }
    assert!((0.666..2.0 / 3.0).contains(&coverage(12)));
}

#[test]
fn the_diagonal_tends_to_a_half() {
    for count in (1..=20).chain([50, 200]) {
        let n = f64::from(count);
        let points: Vec<_> = (0..count).map(|i| [f64::from(i) / n; 2]).collect();
        let coverage = prove(&points, Bounds::UNIT, LowerLeft).coverage;
        assert!((coverage - (0.5 + 0.5 / n)).abs() <= Search::TOLERANCE);
    }
}

#[test]
fn agrees_with_brute_force_on_small_lattices() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1000 {
        let (width, height) = (rng.i64(1..=6), rng.i64(1..=6));
        let lattice: Vec<_> =
            (0..rng.usize(..=6)).map(|_| [rng.i64(0..=width), rng.i64(0..=height)]).collect();
        let points: Vec<_> = lattice.iter().map(|point| point.map(|value| value as f64)).collect();
        let bounds = Bounds::new(width as f64, height as f64).unwrap();
        for anchoring in [AnyCorner, LowerLeft] {
            let expected = brute_force::best_area(&lattice, width, height, anchoring == LowerLeft);
            let covered = prove(&points, bounds, anchoring).covered_area;
            assert_eq!(covered, expected as f64, "{lattice:?} in {width}×{height}, {anchoring:?}");
        }
    }
}

#[test]
fn an_interrupted_search_brackets_the_optimum() {
    let mut long_searches = 0;
    for Case { points, bounds, anchoring, covered } in cases("interior") {
        let states = states(&points, bounds, anchoring, 20_000);
        assert!(
            states.iter().all(|best| (best.covered_area..=best.upper_bound).contains(&covered))
        );
        long_searches += usize::from(states.len() > 10);
    }
    assert!(long_searches >= 10);
}

#[test]
fn mirrored_points_have_the_same_optimum() {
    let mut rng = Rng::with_seed(2);
    for (anchoring, count) in [(AnyCorner, 13), (LowerLeft, 40)].repeat(5) {
        let points = random_points(&mut rng, count);
        let mirrored: Vec<_> = points.iter().rev().map(|&[x, y]| [y, x]).collect();
        let [a, b] = [points, mirrored].map(|points| prove(&points, Bounds::UNIT, anchoring));
        assert!((a.coverage - b.coverage).abs() <= Search::TOLERANCE);
    }
}

#[test]
fn narrows_the_range_on_large_inputs() {
    let mut rng = Rng::with_seed(3);
    for (anchoring, count, gap) in [(AnyCorner, 50, 0.06), (LowerLeft, MAX_GENERAL_POINTS, 0.02)] {
        let states = states(&random_points(&mut rng, count), Bounds::UNIT, anchoring, 1500);
        let last = states.last().unwrap();
        assert!(last.coverage > states[0].coverage);
        assert!(last.upper_bound < 0.995 && last.upper_bound - last.coverage < gap, "{last:?}");
    }
}

#[test]
fn the_same_input_gives_the_same_slices() {
    let points = random_points(&mut Rng::with_seed(4), MAX_GENERAL_POINTS);
    let run = || states(&points, Bounds::UNIT, AnyCorner, 100);
    assert_eq!(run(), run());
}

#[test]
fn the_lowest_index_anchors_coinciding_points() {
    let best =
        prove(&[[0.5, 0.5], [0.5, 0.5], [0.0, 0.0], [-0.0, -1e-12]], Bounds::UNIT, LowerLeft);
    let anchors: Vec<_> = best.rectangles.iter().map(|rectangle| rectangle.anchor).collect();
    assert_eq!((anchors, best.coverage), (vec![0, 2], 0.75));
}

#[test]
fn counts_work_until_the_proof() {
    let mut search = Search::new(&[[0.5, 0.5]], Bounds::UNIT, AnyCorner).unwrap();
    while !search.advance() {}
    let (work, best) = (search.work(), search.best());

    assert!(work >= 4);
    assert!(search.advance());
    assert_eq!((search.work(), search.best()), (work, best));
}

#[test]
fn refuses_bad_input() {
    let refusal = |points: &[[f64; 2]]| Search::new(points, Bounds::UNIT, AnyCorner).err();
    assert_eq!(refusal(&[[0.5, 0.5]; 200]), None);
    assert_eq!(
        refusal(&[[f64::NAN; 2]; 201]),
        Some(Error::TooManyPoints { count: 201, limit: 200 })
    );
    assert!(matches!(refusal(&[[0.5, f64::NAN]]), Some(Error::NotFinite { index: 0, .. })));
    assert!(matches!(refusal(&[[0.5, 0.5], [2.0, 0.5]]), Some(Error::Outside { index: 1, .. })));
}

#[test]
fn the_size_of_the_box_does_not_matter() {
    let unit = random_points(&mut Rng::with_seed(5), 8);
    let sides = [Bounds::MIN_SIDE, 3.0, Bounds::MAX_SIDE];
    for anchoring in [AnyCorner, LowerLeft] {
        let expected = prove(&unit, Bounds::UNIT, anchoring).coverage;
        for (width, height) in
            sides.into_iter().flat_map(|width| sides.map(|height| (width, height)))
        {
            let points: Vec<_> = unit.iter().map(|[x, y]| [x * width, y * height]).collect();
            let best = prove(&points, Bounds::new(width, height).unwrap(), anchoring);
            assert!((best.coverage - expected).abs() <= Search::TOLERANCE);
        }
    }
}

#[test]
fn cells_too_small_for_a_double_do_no_harm() {
    let points = [[1e-200, 3e-200], [2e-200, 1e-200], [5e-324, 5e-324], [0.5, 0.5]];
    for anchoring in [AnyCorner, LowerLeft] {
        assert!(prove(&points, Bounds::UNIT, anchoring).coverage >= 0.75 - Search::TOLERANCE);
    }
}
