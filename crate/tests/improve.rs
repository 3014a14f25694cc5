//! Each claim of the proof, checked on what `improve` returns by the definition and exact rationals.

mod common;
mod packings;

use anchored_packing::{
    AnchoredRect, Bounds, Error, Point, Rect, Room, Slide, Step, StepKind, Violation, Wall,
    improve, solve,
};
use common::exact_area;
use num_rational::BigRational;
use packings::Case;
use std::sync::LazyLock;

static SAMPLE: LazyLock<Vec<(Case, Vec<Step>)>> = LazyLock::new(|| {
    let cases = (0..1000).map(packings::random).chain((0..100).map(packings::with_an_l));
    let run = |case: Case| {
        let steps = improve(&case.points, case.bounds, &case.packing).unwrap();
        (case, steps)
    };
    cases.map(run).collect()
});

/// Every step but the start, after its case and the step before it.
fn moves() -> impl Iterator<Item = (&'static Case, &'static Step, &'static Step)> {
    SAMPLE
        .iter()
        .flat_map(|(case, steps)| steps.windows(2).map(move |two| (case, &two[0], &two[1])))
}

fn slides() -> impl Iterator<Item = (&'static Case, &'static Step, &'static Slide, &'static Step)> {
    moves().filter_map(|(case, before, after)| match &after.kind {
        StepKind::Slide(slide) => Some((case, before, slide, after)),
        _ => None,
    })
}

fn covered(packing: &[AnchoredRect]) -> BigRational {
    packing.iter().map(|piece| exact_area(piece.rect)).sum()
}

fn assert_tile(parts: &[Rect], whole: Rect, case: &Case) {
    for (i, part) in parts.iter().enumerate() {
        assert!(part.has_interior() && whole.union(*part) == whole, "{case:?}");
        assert!(!parts[..i].iter().any(|other| other.overlaps(part)), "{case:?}");
    }
    let total: BigRational = parts.iter().copied().map(exact_area).sum();
    assert_eq!(total, exact_area(whole), "{case:?}");
}

/// The corners inside Q at which no point's ray arrives along a side of the rectangle.
fn unserved_corners(rect: Rect, case: &Case) -> Vec<Point> {
    let (width, height) = (case.bounds.width(), case.bounds.height());
    let mut corners = Vec::new();
    for (x, far_x) in [(rect.x0, width), (rect.x1, 0.0)] {
        for (y, far_y) in [(rect.y0, height), (rect.y1, 0.0)] {
            let served = case.points.contains(&[x, far_y]) || case.points.contains(&[far_x, y]);
            if case.bounds.rect().surrounds(Point::new(x, y)) && !served {
                corners.push(Point::new(x, y));
            }
        }
    }
    corners
}

fn assert_judged_rightly(room: &Room, case: &Case) {
    let unserved = unserved_corners(room.rect, case);
    assert_eq!(room.is_good(), unserved.is_empty(), "{case:?}");
    assert!(room.obstruction.is_none_or(|corner| unserved.contains(&corner)), "{case:?}");
}

#[test]
fn the_sample_has_every_awkward_case() {
    let plans = |wanted: fn(&[Point], &[[Point; 2]]) -> bool| {
        let is_wanted = |step: &Step| matches!(&step.kind, StepKind::Rooms { crossings, extensions, .. } if wanted(crossings, extensions));
        moves().filter(|(_, _, step)| is_wanted(step)).count()
    };
    let cases = |wanted: fn(&Case) -> bool| SAMPLE.iter().filter(|(case, _)| wanted(case)).count();
    let flattens = |before: &Step, after: &Step| after.rectangles.len() < before.rectangles.len();
    let fools_rounding = |slide: &Slide| slide.tie != (slide.lengths[0] == slide.lengths[1]);
    let repeats =
        |case: &Case| (1..case.points.len()).any(|i| case.points[..i].contains(&case.points[i]));
    let counts = [
        ("crossings", plans(|crossings, _| !crossings.is_empty()), 130),
        ("an L", plans(|_, extensions| !extensions.is_empty()), 100),
        (
            "flattening",
            slides().filter(|(_, before, _, after)| flattens(before, after)).count(),
            300,
        ),
        ("ties", slides().filter(|(_, _, slide, _)| slide.tie).count(), 10),
        ("near ties", slides().filter(|(_, _, slide, _)| fools_rounding(slide)).count(), 10),
        ("full covers", SAMPLE.iter().filter(|(_, steps)| steps.len() == 2).count(), 100),
        ("no points", cases(|case| case.points.is_empty()), 50),
        ("no rectangles", cases(|case| case.packing.is_empty() && !case.points.is_empty()), 50),
        ("coinciding points", cases(repeats), 50),
        ("extreme boxes", cases(|case| !(1e-50..1e50).contains(&case.bounds.area())), 50),
    ];
    assert!(counts.iter().all(|(_, count, least)| count >= least), "{counts:?}");
}

#[test]
fn every_step_is_legal_and_loses_nothing() {
    for (case, before, after) in moves() {
        assert!(case.allows(&after.rectangles), "{case:?}");
        assert!(covered(&after.rectangles) >= covered(&before.rectangles), "{case:?}");
    }
}

#[test]
fn the_rectangles_and_what_they_leave_tile_q() {
    for (case, steps) in SAMPLE.iter() {
        for step in steps {
            let mut parts: Vec<Rect> = step.rectangles.iter().map(|piece| piece.rect).collect();
            parts.extend(step.gaps.iter().chain(&step.hole));
            assert_tile(&parts, case.bounds.rect(), case);
        }
    }
}

#[test]
fn the_steps_come_in_order_from_the_packing_to_the_optimum() {
    let name = |step: &Step| match step.kind {
        StepKind::Start => "start",
        StepKind::Slide(_) => "slide",
        StepKind::Rooms { .. } => "rooms",
        StepKind::Fill => "fill",
        StepKind::Split { .. } => "split",
        _ => "best",
    };
    for (case, steps) in SAMPLE.iter() {
        let best = solve(&case.points, case.bounds).unwrap();
        let names: Vec<&str> = steps.iter().map(name).collect();
        let all = |kind| names.iter().copied().filter(|&name| name == kind).collect::<Vec<_>>();
        let expected = match best.hole {
            None => vec!["start", "best"],
            Some(_) => {
                [vec!["start"], all("slide"), vec!["rooms", "fill"], all("split"), vec!["best"]]
                    .concat()
            }
        };
        assert_eq!(names, expected, "{case:?}");

        let last = &steps[steps.len() - 1];
        assert_eq!(steps[0].rectangles, case.packing);
        assert_eq!(
            (&last.rectangles, last.hole, last.rule),
            (&best.rectangles, best.hole, best.rule)
        );
        assert_eq!((last.covered_area, last.coverage), (best.covered_area, best.coverage));
    }
}

#[test]
fn a_slide_goes_the_better_way_and_removes_a_rectangle_or_a_wall() {
    let size = |step: &Step| (step.rectangles.len(), step.walls.len());
    for (case, before, slide, after) in slides() {
        assert!(slide.wall.loose && before.walls.contains(&slide.wall), "{case:?}");
        assert!(size(after) < size(before), "{case:?}");
        assert!(case.allows(&slide.other_rectangles), "{case:?}");
        let area = covered(&before.rectangles);
        assert_eq!(covered(&after.rectangles) == area, slide.tie, "{case:?}");
        let other_way = covered(&slide.other_rectangles);
        assert!(if slide.tie { other_way == area } else { other_way < area }, "{case:?}");
    }
}

#[test]
fn k_walls_with_c_crossings_make_k_plus_1_plus_c_rooms() {
    for (case, _, step) in moves() {
        let StepKind::Rooms { rooms, crossings, extensions, .. } = &step.kind else { continue };
        let k = step.rectangles.len();
        assert_eq!((step.walls.len(), rooms.len()), (k, k + 1 + crossings.len()), "{case:?}");
        assert!(step.walls.iter().all(|wall| !wall.loose), "{case:?}");
        let ends_a_wall = |end: Point| step.walls.iter().any(|wall: &Wall| wall.to == end);
        assert!(extensions.iter().all(|&[from, to]| from != to && ends_a_wall(to)), "{case:?}");

        let rects: Vec<Rect> = rooms.iter().map(|room| room.rect).collect();
        assert_tile(&rects, case.bounds.rect(), case);
        let tenant = |room: &Room| Some(AnchoredRect { rect: room.rect, anchor: room.anchor? });
        let tenants: Vec<AnchoredRect> = rooms.iter().filter_map(tenant).collect();
        assert_eq!(tenants.len(), k, "{case:?}");
        assert!(step.rectangles.iter().all(|piece| tenants.contains(piece)), "{case:?}");
        for room in rooms {
            assert_judged_rightly(room, case);
        }
    }
}

#[test]
fn fill_leaves_the_largest_empty_good_room() {
    for (case, before, fill) in moves() {
        let StepKind::Rooms { rooms, .. } = &before.kind else { continue };
        let is_empty =
            |rect: &Rect| !before.rectangles.iter().any(|piece| piece.rect.overlaps(rect));
        let is_good = |rect: &Rect| unserved_corners(*rect, case).is_empty();
        let vacant: Vec<Rect> =
            rooms.iter().map(|room| room.rect).filter(is_empty).filter(is_good).collect();
        let hole = fill.hole.unwrap();
        assert!(vacant.contains(&hole), "{case:?}");
        assert!(vacant.iter().all(|&room| exact_area(room) <= exact_area(hole)), "{case:?}");
    }
}

#[test]
fn a_split_keeps_the_smaller_good_part() {
    for (case, before, after) in moves() {
        let StepKind::Split { cutter, parts, .. } = after.kind else { continue };
        let [lower, higher] = parts.map(|part| part.rect);
        assert_tile(&[lower, higher], before.hole.unwrap(), case);
        let [x, y] = case.points[cutter];
        assert!([lower.x1, higher.x0] == [x, x] || [lower.y1, higher.y0] == [y, y], "{case:?}");
        for part in &parts {
            assert_judged_rightly(part, case);
        }
        let good: Vec<Rect> =
            parts.into_iter().filter(Room::is_good).map(|part| part.rect).collect();
        let hole = after.hole.unwrap();
        assert!(good.contains(&hole), "{case:?}");
        assert!(good.iter().all(|&part| exact_area(hole) <= exact_area(part)), "{case:?}");
    }
}

#[test]
fn the_last_hole_before_the_best_is_a_cell() {
    for (case, before, _) in moves().filter(|(_, _, step)| step.kind == StepKind::Best) {
        let Some(Rect { x0, y0, x1, y1 }) = before.hole else { continue };
        let crosses = |&[x, y]: &[f64; 2]| (x0 < x && x < x1) || (y0 < y && y < y1);
        assert!(!case.points.iter().any(crosses), "{case:?}");
    }
}

#[test]
fn bad_input_is_refused() {
    let everything = AnchoredRect { rect: Bounds::UNIT.rect(), anchor: 0 };
    let refusal = |points: &[[f64; 2]]| improve(points, Bounds::UNIT, &[everything]).unwrap_err();
    assert_eq!(refusal(&[[0.5, 0.0]]), Violation::NotAnchored { rectangle: 0 });
    assert!(matches!(refusal(&[[0.5, 0.5]]), Violation::BadPoints(Error::OffBoundary { .. })));
    let too_many = Error::TooManyPoints { count: 201, limit: 200 };
    assert_eq!(refusal(&[[0.0, 0.0]; 201]), Violation::BadPoints(too_many));
}
